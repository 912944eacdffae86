package crossdock.internal.system;

import java.nio.file.Path;
import java.util.List;

/** A running {@code crossdock up}. */
final class Stack extends Installation {

    final Path data;
    final Program program;

    Stack(Path data) {
        this.data = data;
        String broker = ContainerKafka.isWanted()
                ? "--bootstrap-servers=" + ContainerKafka.holding(data).address()
                : "--kafka-port=0";
        program = Program.stack("up", "--data", data.toString(), "--port", "0", broker);
        program.awaitOutput("data and logs");
    }

    /** Where the stack said that this part is. */
    @Override
    String address(String part) {
        return program.output()
                .lines()
                .map(String::strip)
                .filter(line -> line.startsWith(part + " "))
                .findFirst()
                .orElseThrow()
                .substring(part.length())
                .strip();
    }

    void signal(String signal, String service) {
        new Program(List.of(
                        "sh", "-c", "kill -" + signal + " " + service(service).pid()))
                .result();
    }

    ProcessHandle service(String name) {
        return program.process
                .children()
                .filter(child -> child.info().commandLine().orElse("").contains("lib/" + name + "/"))
                .findFirst()
                .orElseThrow();
    }

    void send(String example) {
        Program.run("send", Archive.HOME.resolve("examples").resolve(example).toString(), "--url", address("gateway"));
    }

    @Override
    public void close() {
        program.close();
    }
}
