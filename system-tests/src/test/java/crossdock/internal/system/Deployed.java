package crossdock.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.Volume;
import io.fabric8.kubernetes.api.model.VolumeMount;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The Strimzi overlay without Kubernetes. Each service gets the command, environment and mounts of its image and its
 * manifest, and nothing else. Only addresses differ: paths lie under a folder, and ports on loopback.
 */
final class Deployed extends Cluster {
    final Manifests manifests;
    final SecuredKafka secured;

    /** The Secret of tokens, which all gateways mount. */
    final Path tokens;

    private Deployed(Manifests manifests, SecuredKafka secured, Path data) throws IOException {
        super(secured.broker, data);
        this.manifests = manifests;
        this.secured = secured;
        tokens = Files.createDirectories(data.resolve("crossdock-tokens")).resolve("tokens.json");
    }

    static Deployed in(Path data) throws IOException {
        Manifests manifests = Manifests.of("strimzi");
        return new Deployed(
                manifests,
                new SecuredKafka(manifests, Files.createDirectories(data.resolve("crossdock-cluster-ca-cert"))),
                data);
    }

    PodSpec pod(String service) {
        return manifests
                .named(Deployment.class, "crossdock-" + service)
                .getSpec()
                .getTemplate()
                .getSpec();
    }

    /** Not started yet. */
    Node replica(String service) throws IOException {
        PodSpec pod = pod(service);
        Container main = pod.getContainers().get(0);
        assertThat(main.getCommand()).isEmpty();
        assertThat(main.getArgs()).isEmpty();
        Image image = new Image(main.getImage());
        Path root = Files.createDirectories(data.resolve(service + "-" + nodes.size()));
        Path home = Files.createDirectories(root.resolve("opt/crossdock"));
        for (Map.Entry<String, String> folder : image.folders.entrySet()) {
            Files.createSymbolicLink(home.resolve(folder.getKey()), Archive.HOME.resolve("lib/" + folder.getValue()));
        }
        for (VolumeMount mount : main.getVolumeMounts()) {
            Volume volume = pod.getVolumes().stream()
                    .filter(each -> each.getName().equals(mount.getName()))
                    .findFirst()
                    .orElseThrow();
            Path place = Path.of(root + mount.getMountPath());
            Files.createDirectories(volume.getEmptyDir() == null ? place.getParent() : place);
            if (volume.getSecret() != null) {
                Files.createSymbolicLink(
                        place, data.resolve(volume.getSecret().getSecretName()).toRealPath());
            }
        }
        UnaryOperator<String> rooted = text -> text.replaceFirst("(^|=)/", "$1" + root + "/");
        List<String> command =
                new ArrayList<>(image.entryPoint.stream().map(rooted).toList());
        assertThat(command.set(0, Program.JAVA)).isEqualTo("java");
        ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
        Map<String, String> environment = builder.environment();
        environment.clear();
        environment.putAll(image.environment);
        environment.putAll(variables(main));
        environment.replaceAll((name, value) -> rooted.apply(value));
        int port = Ports.free();
        environment.replace("KAFKA_BOOTSTRAP_SERVERS", secured.address);
        environment.replace("QUARKUS_HTTP_HOST", "127.0.0.1");
        environment.replace("QUARKUS_HTTP_PORT", Integer.toString(port));
        // In place of the container's memory limit, which Java would read; and for a quicker start.
        environment.put(
                "JAVA_TOOL_OPTIONS",
                Program.QUICK_START + " -XX:MaxRAM="
                        + main.getResources()
                                .getLimits()
                                .get("memory")
                                .getNumericalAmount()
                                .longValue());
        Node node = new Node(service, port, builder);
        nodes.add(node);
        return node;
    }

    private Map<String, String> variables(Container main) {
        Map<String, String> environment = new HashMap<>();
        main.getEnvFrom()
                .forEach(source -> environment.putAll(manifests
                        .named(ConfigMap.class, source.getConfigMapRef().getName())
                        .getData()));
        main.getEnv()
                .forEach(variable -> environment.put(
                        variable.getName(),
                        variable.getValue() == null
                                ? secured.secret(variable.getValueFrom()
                                                .getSecretKeyRef()
                                                .getName())
                                        .get(variable.getValueFrom()
                                                .getSecretKeyRef()
                                                .getKey())
                                : variable.getValue()));
        return environment;
    }

    String addToken(String name, String role, String... sites) {
        return Program.run(Stream.concat(
                                Stream.of("token", "add", name, "--role", role, "--file", tokens.toString()),
                                Stream.of(sites))
                        .toArray(String[]::new))
                .lines()
                .filter(line -> line.startsWith("cdk_"))
                .findFirst()
                .orElseThrow();
    }

    /** The token may be null. */
    HttpResponse<String> call(Node gateway, String token, String method, String route, String body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(gateway.address() + route))
                .method(
                        method,
                        body.isEmpty()
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofString(body));
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        return call(headers.length == 0 ? request : request.headers(headers));
    }
}
