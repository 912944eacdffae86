package crossdock.internal.gateway.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import crossdock.internal.files.Sources;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportsTest {
    @TempDir
    Path folder;

    private FileUpload part(String name, int bytes) throws IOException {
        return new Part(name, Files.write(folder.resolve(name), new byte[bytes]), bytes);
    }

    @Test
    void aLargeFormStaysOnDiskUntilItsTurnAndASmallOnePasses() throws Exception {
        BodyBudget.Turns turns = new TurnsOfThread();
        Imports imports = new Imports(null, new BodyBudget(turns, 256 << 20));
        imports.sources(List.of(part("first", 9 << 20)), null);

        FileUpload trucks = part("trucks", 4 << 20);
        FileUpload loads = part("loads", 4 << 20);
        FutureTask<Sources> second = new FutureTask<>(() -> imports.sources(List.of(trucks), loads));
        Thread request = new Thread(second);
        request.start();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> second.isDone() || request.getState() == Thread.State.TIMED_WAITING);
        imports.sources(List.of(part("small", 1000)), null);
        assertThat(second).isNotDone();

        turns.giveBack();
        assertThat(second.get().loads().name()).isEqualTo("loads");
    }

    /** Stands in for the request scope: each thread is one request. */
    private static final class TurnsOfThread extends BodyBudget.Turns {
        private final ThreadLocal<BodyBudget.Turns> own = ThreadLocal.withInitial(BodyBudget.Turns::new);

        @Override
        void take(Semaphore budget, int bytes, Duration patience) {
            own.get().take(budget, bytes, patience);
        }

        @Override
        void giveBack() {
            own.get().giveBack();
        }
    }

    private record Part(String name, Path filePath, long size) implements FileUpload {
        @Override
        public String fileName() {
            return name;
        }

        @Override
        public String contentType() {
            return "text/csv";
        }

        @Override
        public String charSet() {
            return "UTF-8";
        }

        @Override
        public MultivaluedMap<String, String> getHeaders() {
            return new MultivaluedHashMap<>();
        }
    }
}
