package crossdock.internal.files;

import static crossdock.internal.files.Notices.asn;
import static crossdock.internal.files.Notices.x12;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.files.edi.Acknowledgement;
import io.xlate.edi.stream.EDIInputFactory;
import io.xlate.edi.stream.EDIStreamException;
import io.xlate.edi.stream.EDIStreamReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcknowledgementTest {
    private static final String TWO = x12(asn("00", "A", "TD1*PLT*1"), asn("00", "B", "TD1*PLT*2"));

    /** The library, with its own checks of the envelope, must find nothing wrong with it. */
    private static Acknowledgement answer(String text, Integer control) {
        Acknowledgement answer = Acknowledgement.of(Notices.file(text), control, OneSite.MORNING, Read.reading());
        try (EDIStreamReader edi =
                EDIInputFactory.newFactory().createEDIStreamReader(new ByteArrayInputStream(answer.bytes()))) {
            while (edi.hasNext()) {
                assertThat(edi.next().isError())
                        .as("%s in %s", edi.getLocation(), answer.text())
                        .isFalse();
            }
        } catch (EDIStreamException | IOException unreadable) {
            throw new AssertionError(answer.text(), unreadable);
        }
        return answer;
    }

    @Test
    void theSenderGetsAnInterchangeBackWithoutItsPassword() {
        assertThat(answer(TWO.replace("*00*          *02", "*01*SECRET*02"), null)
                        .text())
                .isEqualTo("""
                ISA*00*          *00*          *ZZ*DOCK           *02*NRTH           *260317*0500*U*00401*000000042*0*P*>~
                GS*FA*DOCK*NRTH*20260317*0500*42*X*004010~
                ST*997*0001~
                AK1*SH*42~
                AK2*856*0001~
                AK5*A~
                AK2*856*0002~
                AK5*A~
                AK9*A*2*2*2~
                SE*8*0001~
                GE*1*42~
                IEA*1*000000042~
                """);
    }

    @ParameterizedTest
    @CsvSource({
        "SE*6*0002,   SE*9*0002,   true,  AK5*A~AK5*E*4~AK9*E*2*2*2~",
        "SE*6*0002,   SE*6*0007,   true,  AK5*A~AK5*E*3~AK9*E*2*2*2~",
        "SE*6*0001~,  '',          true,  AK5*E*2~AK5*A~AK9*E*2*2*2~",
        "GE*2*42,     GE*3*41,     true,  AK5*A~AK5*A~AK9*E*3*2*2*4*5~",
        "ST*856*0002, ST*810*0002, false, AK5*A~AK5*R*1~AK9*P*2*2*1~",
        "PLT*2,       PLT*two,     false, AK5*R~AK3*TD1*5**8~AK4*2**6~AK5*R*5~AK9*R*2*2*0~"
    })
    void itTellsWhatIsWrong(String sound, String broken, boolean accepted, String verdicts) {
        Acknowledgement answer = answer(TWO.replace(sound, broken), null);
        assertThat(answer.text()
                        .lines()
                        .filter(line -> line.matches("AK[3459].*"))
                        .collect(Collectors.joining()))
                .isEqualTo(verdicts);
        assertThat(answer.accepted()).isEqualTo(accepted);
    }

    @Test
    void eachInterchangeIsAnsweredInItsOwnSeparators() {
        String statuses = EdiTest.interchange("B10*1*2~AT7*X1*NS***20260231*0600")
                .replace('*', '|')
                .replace('~', '\n')
                .replace("NRTH", "N*~%");
        assertThat(answer(TWO + statuses, 999_999_999).text())
                .contains("IEA*1*999999999~\nISA|", "GS|FA|DOCK|N*~%|", "AK4|5||8\n")
                .endsWith("IEA|1|000000001\n");
    }

    @Test
    void edifactAndAnAcknowledgementGetNone() {
        for (String text :
                new String[] {Notices.desadv("CPS+1"), answer(TWO, null).text()}) {
            assertThat(Read.faults(() -> answer(text, null)))
                    .singleElement()
                    .asString()
                    .contains("get no 997");
        }
    }
}
