package crossdock.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A target of the Dockerfile, read as far as is needed to run it without Docker. */
final class Image {
    final Map<String, String> environment = new HashMap<>();

    /** By its name in the working folder, each folder of the archive's {@code lib} that is copied there. */
    final Map<String, String> folders = new HashMap<>();

    List<String> entryPoint;
    String user;

    private final List<String> stages;

    /** Takes a name such as {@code crossdock/gateway:0.1.0}. */
    Image(String name) throws IOException {
        stages =
                List.of(Files.readString(Manifests.DEPLOY.resolve("Dockerfile")).split("\nFROM "));
        build(name.replaceAll("^crossdock/|:.*", ""));
    }

    private void build(String target) {
        for (String stage : stages) {
            List<String> lines = stage.lines().toList();
            if (lines.get(0).endsWith(" AS " + target)) {
                build(lines.get(0).split(" ")[0]);
                lines.stream().skip(1).filter(line -> !line.isBlank()).forEach(line -> follow(line.split(" ", 2)));
            }
        }
    }

    private void follow(String[] instruction) {
        String[] words = instruction[1].split("[ =]");
        switch (instruction[0]) {
            case "ENV" -> environment.put(words[0], words[1]);
            case "COPY" -> folders.put(words[3], words[2].replaceFirst("^/built/", ""));
            case "USER" -> user = instruction[1];
            case "ENTRYPOINT" ->
                entryPoint = Api.json(instruction[1])
                        .valueStream()
                        .map(JsonNode::asText)
                        .toList();
            default -> assertThat(instruction[0]).isIn("#", "WORKDIR", "EXPOSE");
        }
    }
}
