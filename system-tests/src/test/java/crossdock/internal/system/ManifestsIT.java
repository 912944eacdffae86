package crossdock.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.kafka.Topics;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscaler;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.strimzi.api.kafka.model.topic.KafkaTopic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All of {@code deploy} that can be checked without starting it. */
@SecondLane
class ManifestsIT {
    private static List<Deployment> selected(Manifests manifests, Map<String, String> selector) {
        return manifests.all(Deployment.class).stream()
                .filter(each -> each.getSpec()
                        .getTemplate()
                        .getMetadata()
                        .getLabels()
                        .entrySet()
                        .containsAll(selector.entrySet()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"base", "existing", "strimzi"})
    void everyServiceIsConfinedAndEverySelectorFindsItsOwn(String overlay) throws IOException {
        Manifests manifests = Manifests.of(overlay);
        for (String service : Installation.SERVICES) {
            String name = "crossdock-" + service;
            Deployment deployment = manifests.named(Deployment.class, name);
            PodSpec pod = deployment.getSpec().getTemplate().getSpec();
            Container main = pod.getContainers().get(0);
            Image image = new Image(main.getImage());
            assertThat(System.getProperty("archive"))
                    .contains("crossdock-" + main.getImage().split(":")[1] + "-");
            assertThat(image.folders).containsEntry("service", service).hasSize(service.equals("gateway") ? 1 : 2);
            assertThat(image.user)
                    .startsWith(pod.getSecurityContext().getRunAsUser() + ":")
                    .doesNotStartWith("0");
            assertThat(image.environment)
                    .containsEntry(
                            "QUARKUS_HTTP_PORT",
                            main.getPorts().get(0).getContainerPort().toString());
            assertThat(main.getSecurityContext().getReadOnlyRootFilesystem()).isTrue();
            assertThat(main.getEnv())
                    .filteredOn(variable -> variable.getName().contains("JAAS"))
                    .singleElement()
                    .returns(null, EnvVar::getValue);
            assertThat(selected(manifests, deployment.getSpec().getSelector().getMatchLabels()))
                    .containsExactly(deployment);
            assertThat(selected(
                            manifests,
                            manifests
                                    .named(PodDisruptionBudget.class, name)
                                    .getSpec()
                                    .getSelector()
                                    .getMatchLabels()))
                    .containsExactly(deployment);
            if (!service.equals("gateway")) {
                checkScaling(manifests.named(HorizontalPodAutoscaler.class, name), main, name);
            }
        }
        assertThat(selected(
                        manifests,
                        manifests
                                .named(Service.class, "crossdock-gateway")
                                .getSpec()
                                .getSelector()))
                .hasSize(1);
        assertThat(selected(
                        manifests,
                        manifests
                                .named(Service.class, "crossdock-metrics")
                                .getSpec()
                                .getSelector()))
                .hasSize(4);
        assertThat(manifests.all(NetworkPolicy.class))
                .extracting(policy -> selected(
                                manifests, policy.getSpec().getPodSelector().getMatchLabels())
                        .size())
                .startsWith(4, 1)
                .doesNotContain(0);
    }

    private static void checkScaling(HorizontalPodAutoscaler scaler, Container main, String name) {
        assertThat(scaler.getSpec().getScaleTargetRef().getName()).isEqualTo(name);
        assertThat(scaler.getSpec().getMaxReplicas()).isEqualTo(Topics.PARTITIONS);
        int threads = main.getEnv().stream()
                .filter(variable -> variable.getName().matches("CROSSDOCK_SOLVER_(SLOTS|THREADS)"))
                .mapToInt(variable -> Integer.parseInt(variable.getValue()))
                .reduce(1, Math::multiplyExact);
        assertThat(main.getResources().getRequests().get("cpu").getNumericalAmount())
                .isEqualByComparingTo("" + threads);
    }

    @ParameterizedTest
    @ValueSource(strings = {"readOnlyRootFilesystem", "networkPolicyPeers", "patternType"})
    void aMisspeltFieldIsCaught(String field) {
        String yaml = Manifests.render("strimzi").replace(field, field + "z");
        assertThatThrownBy(() -> Manifests.parse(yaml)).hasMessageContaining(field + "z");
    }

    @ParameterizedTest
    @CsvSource({
        "oidc, CROSSDOCK_AUTH_OIDC_ISSUER CROSSDOCK_AUTH_OIDC_AUDIENCE CROSSDOCK_AUTH_OIDC_CLIENT_ID CROSSDOCK_AUTH_OIDC_SESSION_SECRET",
        "webhooks, CROSSDOCK_WEBHOOKS_ALLOWED_HOSTS"
    })
    void aComponentGivesTheGatewayItsSettingsAndAWayOut(String component, String settings) throws IOException {
        Path overlay = Files.createDirectories(Manifests.DEPLOY.resolve("kubernetes/with-" + component));
        Files.writeString(
                overlay.resolve("kustomization.yaml"),
                "resources: [../existing]\ncomponents: [../" + component + "]\n");
        Manifests manifests = Manifests.of("with-" + component);

        List<Deployment> opened = selected(
                manifests,
                manifests
                        .named(NetworkPolicy.class, "crossdock-to-" + component)
                        .getSpec()
                        .getPodSelector()
                        .getMatchLabels());
        assertThat(opened).containsExactly(manifests.named(Deployment.class, "crossdock-gateway"));
        assertThat(opened.get(0)
                        .getSpec()
                        .getTemplate()
                        .getSpec()
                        .getContainers()
                        .get(0)
                        .getEnv())
                .extracting(EnvVar::getName)
                .contains(settings.split(" "))
                .contains("CROSSDOCK_AUTH_TOKENS_FILE");
    }

    @Test
    void aResolverIsInReachWhereverItRuns() {
        assertThat(Manifests.of("base")
                        .named(NetworkPolicy.class, "crossdock")
                        .getSpec()
                        .getEgress())
                .singleElement()
                .satisfies(rule -> {
                    assertThat(rule.getTo()).isEmpty();
                    assertThat(rule.getPorts())
                            .extracting(port ->
                                    port.getProtocol() + " " + port.getPort().getIntVal())
                            .containsExactlyInAnyOrder("UDP 53", "TCP 53", "UDP 5353", "TCP 5353");
                });
    }

    @Test
    void theStrimziTopicsAreThoseThatTheGatewayWouldCreate() {
        Manifests manifests = Manifests.of("strimzi");
        assertThat(manifests.all(KafkaTopic.class)).hasSameSizeAs(Topics.all());
        for (NewTopic wanted : Topics.all()) {
            KafkaTopic topic = manifests.named(KafkaTopic.class, wanted.name());
            assertThat(topic.getSpec().getPartitions()).isEqualTo(wanted.numPartitions());
            assertThat(topic.getSpec().getConfig().entrySet().stream().map(Object::toString))
                    .containsExactlyInAnyOrderElementsOf(wanted.configs().entrySet().stream()
                            .map(Object::toString)
                            .toList());
        }
    }

    @Test
    void composeNamesTargetsAndFilesThatExistAndPublishesOnLoopback() throws IOException {
        JsonNode services = Manifests.STRICT
                .readTree(Manifests.DEPLOY.resolve("compose.yaml").toFile())
                .path("services");
        for (String service : Installation.SERVICES) {
            assertThat(new Image(services.at("/" + service + "/build/target").asText()).folders)
                    .containsEntry("service", service);
        }
        assertThat(services.findValues("tmpfs"))
                .as("which would count against a service's memory")
                .isEmpty();
        assertThat(services.findValues("ports").stream().flatMap(JsonNode::valueStream))
                .hasSize(4)
                .allMatch(port -> port.asText().startsWith("127.0.0.1:"));
        assertThat(services.findValues("volumes").stream()
                        .flatMap(JsonNode::valueStream)
                        .map(JsonNode::asText)
                        .filter(volume -> volume.startsWith("./")))
                .isNotEmpty()
                .allSatisfy(volume -> assertThat(Manifests.DEPLOY.resolve(volume.split(":")[0]))
                        .isRegularFile());
    }

    @Test
    void promtoolPassesTheConfigurationAndEveryAlertHasATestAndAMeaning() throws IOException {
        String promtool = Tools.find("promtool").toString();
        Path folder = Manifests.DEPLOY.resolve("prometheus");
        new Program(List.of(
                        promtool,
                        "check",
                        "config",
                        "--syntax-only",
                        folder + "/compose.yml",
                        folder + "/kubernetes.yml"))
                .result();
        new Program(List.of(promtool, "test", "rules", folder + "/alerts-test.yml")).result();
        List<String> alerts =
                Manifests.STRICT.readTree(folder.resolve("alerts.yml").toFile()).findValuesAsText("alert");
        assertThat(Manifests.STRICT
                        .readTree(folder.resolve("alerts-test.yml").toFile())
                        .findParents("exp_alerts"))
                .extracting(test -> test.path("alertname").asText())
                .hasSameElementsAs(alerts);
        assertThat(Archive.HOME.resolve("docs/operations.md")).content().contains(alerts);
    }
}
