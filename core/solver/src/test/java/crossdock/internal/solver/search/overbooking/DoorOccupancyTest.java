package crossdock.internal.solver.search.overbooking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DoorOccupancyTest {
    private static final int FINE = 3;
    private static final int FEE = 100;

    /** Of a stay, against all the others. */
    private static int fines(int[][] stays, int truck, int[] stay) {
        int sum = 0;
        for (int other = 0; other < stays.length; other++) {
            int shared = Math.min(stay[2], stays[other][2]) - Math.max(stay[1], stays[other][1]);
            sum += other != truck && stays[other][0] == stay[0] && shared > 0 ? FEE + FINE * shared : 0;
        }
        return sum;
    }

    private static int[] anyStay(SplittableRandom random) {
        int start = random.nextInt(20);
        return new int[] {random.nextInt(2), start, start + random.nextInt(1, 9)};
    }

    @Test
    void aMovePaysAFineForEachSharedPeriodAndAFeeForEachTruck() {
        SplittableRandom random = new SplittableRandom(1);
        DoorOccupancy occupancy = new DoorOccupancy(2, 30);
        int[][] stays = new int[7][];
        for (int truck = 0; truck < stays.length; truck++) {
            stays[truck] = anyStay(random);
            occupancy.book(truck, stays[truck][0], stays[truck][1], stays[truck][2]);
        }
        occupancy.reprice(new AnnealingParameters(0, FINE, FEE, 0, 0, false));
        for (int move = 0; move < 2_000; move++) {
            int truck = random.nextInt(stays.length);
            int[] was = stays[truck];
            int[] will = anyStay(random);
            assertThat(occupancy.priceToStay(was[0], was[1], was[2])).isEqualTo(fines(stays, truck, was));
            assertThat(occupancy.priceToMove(was[0], was[1], was[2], will[0], will[1], will[2]))
                    .isEqualTo(fines(stays, truck, will) - fines(stays, truck, was));
            occupancy.rebook(truck, was[0], was[1], was[2], will[0], will[1], will[2]);
            stays[truck] = will;
        }
    }
}
