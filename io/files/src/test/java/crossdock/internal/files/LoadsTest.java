package crossdock.internal.files;

import static crossdock.internal.files.Read.CLEAN;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.files.input.Upload;
import crossdock.internal.model.Load;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoadsTest {
    /** The clean file without its columns for loads. */
    static final String BARE = CLEAN.replaceAll("(?m)^((?:[^,\n]*,){5})[^,\n]*,[^,\n]*,", "$1");

    private static Read with(String trucks, Upload loads) {
        return Read.of(new Sources(Read.csv(trucks), loads, Read.site("Europe/Amsterdam")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,units\nIN-1,OUT-1,14\nIN-1,OUT-2,10\n007,OUT-2,12",
                "Qty,Inbound truck,Outbound truck\n9,IN-1,OUT-1\n5,IN-1,OUT-1\n10,IN-1,OUT-2\n0,007,OUT-1\n12,007,OUT-2",
                ",OUT-1,OUT-2\nIN-1,14,10\n007,,12",
                "Pallets per truck\n\nfrom/to,OUT-1,OUT-2,Total\nIN-1,14,10,24\n007,0,12,12\nTotal,14,22,36",
                "From,OUT-1,OUT-2\nIN-1,14,10\n007,-,12",
                ",OUT-1,OUT-2,Remarks\nIN-1,14,10,fragile\n007,,12,",
                ",IN-1,007\nOUT-1,14,\nOUT-2,10,12"
            })
    void loadsComeAsAListOrAMatrix(String loads) {
        assertThat(with(BARE, Read.file("loads.csv", loads)).trucks()).isEqualTo(Read.cleanTrucks());
        assertThat(with(BARE, Read.file("loads.csv", loads.replace(',', ';'))).trucks())
                .isEqualTo(Read.cleanTrucks());
        assertThat(with(BARE, Workbooks.of("Sheet1", loads)).trucks()).isEqualTo(Read.cleanTrucks());
        assertThat(Read.of(Workbooks.of("Sheet1", loads, "Sheet2", BARE)).trucks())
                .isEqualTo(Read.cleanTrucks());
    }

    @Test
    void aListWithoutLoadsIsAProblemToo() {
        Read read = Read.of(BARE);
        assertThat(read.trucks()).hasSize(4).allMatch(truck -> truck.loads().isEmpty());
        assertThat(read.notes()).containsExactly("There are no loads, so trucks are planned on doors and times alone.");
    }

    @Test
    void anUnknownTruckInAMatrixIsReportedOnceWithTheNearest() {
        assertThat(Read.faults(() -> with(BARE, Read.file("loads.csv", ",OUT-1,OUT2\nIN-1,14,10\n7,x,12\n007,many"))))
                .satisfiesExactly(
                        fault -> assertThat(fault)
                                .startsWith("loads.csv: row 1, column C: there is no truck \"OUT2\"")
                                .contains("\"OUT-2\""),
                        fault -> assertThat(fault)
                                .startsWith("loads.csv: row 3, column A: there is no truck \"7\"")
                                .contains("\"007\""),
                        fault -> assertThat(fault)
                                .isEqualTo("loads.csv: row 4, column B (OUT-1): \"many\" is not a number"));
    }

    @Test
    void aMatrixWhoseIdsAreAllMisspeltIsStillAMatrix() {
        assertThat(Read.faults(() -> with(BARE, Read.file("loads.csv", ",out-1,Out 2\nIN-1,14,10\n007,,12"))))
                .containsExactly(
                        "loads.csv: row 1, column B: there is no truck \"out-1\". Did you mean \"OUT-1\"?",
                        "loads.csv: row 1, column C: there is no truck \"Out 2\". Did you mean \"OUT-2\"?");
    }

    @Test
    void aMatrixListsTheColumnsThatItIgnores() {
        assertThat(with(BARE, Read.file("loads.csv", ",OUT-1,OUT-2,Remarks\nIN-1,14,10,fragile"))
                        .notes())
                .containsExactly("loads.csv: Ignored columns: \"Remarks\".");
    }

    @Test
    void aLoadIsNotCountedTwiceOrBackwards() {
        assertThat(Read.faults(
                        () -> with(CLEAN, Read.file("loads.csv", "from,to,units\nIN-1,OUT-1,14\nOUT-1,OUT-2,1"))))
                .satisfiesExactly(
                        fault -> assertThat(fault).contains("row 2", "is also in trucks.csv"),
                        fault -> assertThat(fault).contains("row 3", "\"OUT-1\" is an outbound truck"));
    }

    @Test
    void aSiteThatLeavesNothingBehindTakesTownsForNoDestinations() {
        Read read = Read.of(Read.HEADER
                + ",Destination,Pallets\nA,in,2026-03-17 06:00,07:00,Breda,4\nB,out,2026-03-17 06:00,07:00,Gent,4");
        assertThat(read.first().loads()).containsExactly(new Load(null, null, 4));
        assertThat(read.noted()).contains("\"Destination\" is not taken for", "go to stock");
    }
}
