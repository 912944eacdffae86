package crossdock.internal.system;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.strimzi.api.kafka.model.user.KafkaUser;
import io.strimzi.api.kafka.model.user.KafkaUserAuthorizationSimple;
import io.strimzi.api.kafka.model.user.acl.AclRule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialAlteration;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.utils.SecurityUtils;

/** The embedded broker as Strimzi would set it up: a listener with TLS and SCRAM, and the overlay's users and rights. */
final class SecuredKafka {
    private static final String MODULE = "org.apache.kafka.common.security.scram.ScramLoginModule required";

    final String address = "127.0.0.1:" + Ports.free();
    final EmbeddedKafka broker;
    final Map<String, String> passwords = new HashMap<>();
    private final List<KafkaUser> users;
    private final Path certificate;

    /** The plain listener stays, for the test to look at the topics. */
    SecuredKafka(Manifests manifests, Path folder) {
        users = manifests.all(KafkaUser.class);
        users.forEach(user ->
                passwords.put(user.getMetadata().getName(), UUID.randomUUID().toString()));
        certificate = folder.resolve("ca.crt");
        Path keys = folder.resolveSibling("broker.p12");
        keytool(keys, "-genkeypair", "-keyalg", "EC", "-dname", "CN=broker", "-ext", "san=ip:127.0.0.1");
        keytool(keys, "-exportcert", "-rfc", "-file", certificate.toString());
        broker = new EmbeddedKafka(
                folder.getParent(),
                1,
                List.of(
                        "listeners=PLAINTEXT://127.0.0.1:PORT,CONTROLLER://127.0.0.1:CONTROL,SASL_SSL://" + address,
                        "advertised.listeners=PLAINTEXT://127.0.0.1:PORT,SASL_SSL://" + address,
                        "listener.security.protocol.map=PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT,SASL_SSL:SASL_SSL",
                        "sasl.enabled.mechanisms=SCRAM-SHA-512",
                        "listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config=" + MODULE + ";",
                        "ssl.keystore.location=" + keys,
                        "ssl.keystore.password=keystore",
                        "authorizer.class.name=org.apache.kafka.metadata.authorizer.StandardAuthorizer",
                        "super.users=User:ANONYMOUS"));
    }

    private static void keytool(Path keys, String... arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(Program.JAVA).resolveSibling("keytool").toString()));
        command.addAll(List.of(arguments));
        command.addAll(List.of("-keystore", keys.toString(), "-storepass", "keystore"));
        new Program(command).result();
    }

    void createUsers(Admin admin) throws ExecutionException, InterruptedException {
        List<AclBinding> rights = new ArrayList<>();
        for (KafkaUser user : users) {
            for (AclRule rule : ((KafkaUserAuthorizationSimple) user.getSpec().getAuthorization()).getAcls()) {
                JsonNode resource = Manifests.STRICT.valueToTree(rule.getResource());
                ResourcePattern pattern = new ResourcePattern(
                        SecurityUtils.resourceType(resource.path("type").asText()),
                        resource.path("name").asText(),
                        resource.path("patternType").asText().equals("prefix")
                                ? PatternType.PREFIXED
                                : PatternType.LITERAL);
                rule.getOperations()
                        .forEach(operation -> rights.add(new AclBinding(
                                pattern,
                                new AccessControlEntry(
                                        "User:" + user.getMetadata().getName(),
                                        "*",
                                        SecurityUtils.operation(operation.toValue()),
                                        AclPermissionType.ALLOW))));
            }
        }
        admin.createAcls(rights).all().get();
        admin.alterUserScramCredentials(passwords.entrySet().stream()
                        .<UserScramCredentialAlteration>map(user -> new UserScramCredentialUpsertion(
                                user.getKey(),
                                new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096),
                                user.getValue()))
                        .toList())
                .all()
                .get();
        await().atMost(Program.PATIENCE)
                .ignoreExceptions()
                .until(() -> admin.describeUserScramCredentials().users().get().size() == users.size());
    }

    /** As Strimzi's user operator writes it. */
    Map<String, String> secret(String user) {
        return Map.of(
                "sasl.jaas.config", MODULE + " username=\"" + user + "\" password=\"" + passwords.get(user) + "\";");
    }

    Map<String, Object> connectionOf(String user) {
        Map<String, Object> settings = new HashMap<>(secret(user));
        settings.putAll(Map.of(
                "bootstrap.servers", address,
                "security.protocol", "SASL_SSL",
                "sasl.mechanism", "SCRAM-SHA-512",
                "ssl.truststore.type", "PEM",
                "ssl.truststore.location", certificate.toString()));
        return settings;
    }
}
