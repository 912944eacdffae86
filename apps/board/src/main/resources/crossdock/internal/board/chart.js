import { h } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import uPlot from "uplot";

const HEIGHT = 190;
/** Labels have one decimal, so a step of 0.25 would read as 0.3. */
const STEPS = Array.from({ length: 14 }, (_, power) => [1, 2, 5].map((digit) => (digit * 10 ** power) / 10)).flat();
const AXIS = {
  stroke: "#5b6b7f",
  font: "12px Arial, sans-serif",
  grid: { stroke: "#e6ebf1", width: 1 },
  ticks: { show: false },
};

/**
 * @typedef {object} ChartProps
 * @property {string} label
 * @property {string[]} names one for each place along the bottom
 * @property {{name: string, colour: string, values: (number | null)[], hollow?: boolean, pale?: boolean}[]} series
 * @property {(value: number) => string} format
 * @property {boolean} [everyName] for a few names that are no series, so that none can be left out
 * @property {boolean} [line] for a line in place of bars
 */

/** Bars or a line, on a scale that always has zero on it. @param {ChartProps} props */
export function Chart(props) {
  const holder = useRef(/** @type {HTMLDivElement | null} */ (null));
  const plot = useRef(/** @type {uPlot | undefined} */ (undefined));
  const latest = useRef(props);
  latest.current = props;
  /** @type {uPlot.AlignedData} */
  const data = [props.names.map((_, index) => index), ...props.series.map(({ values }) => values)];

  useLayoutEffect(() => {
    const box = /** @type {HTMLElement} */ (holder.current);
    const chart = new uPlot(
      options(() => latest.current, box.clientWidth),
      data,
      box,
    );
    const observer = new ResizeObserver(() => chart.setSize({ width: box.clientWidth, height: HEIGHT }));
    observer.observe(box);
    plot.current = chart;
    return () => {
      observer.disconnect();
      chart.destroy();
    };
  }, []);
  useLayoutEffect(() => plot.current?.setData(data), [JSON.stringify([data, props.names])]);
  return h("figure", null, h("figcaption", null, props.label), h("div", { ref: holder, class: "chart" }));
}

/** @param {() => ChartProps} current @param {number} width @returns {uPlot.Options} */
function options(current, width) {
  const { series, format, line, everyName } = current();
  const nameAt = (/** @type {number | null} */ index) => current().names[index ?? -1] ?? "";
  return {
    width,
    height: HEIGHT,
    cursor: { y: false, drag: { x: false } },
    scales: {
      x: { time: false, range: () => [-0.6, Math.max(current().names.length, line || everyName ? 2 : 7) - 0.4] },
      y: { range: (_, low, high) => (low || high ? [Math.min(0, 1.1 * low), Math.max(0, 1.1 * high)] : [0, 1]) },
    },
    axes: [
      {
        ...AXIS,
        grid: { show: false },
        size: everyName ? 44 : 28,
        space: everyName ? 20 : 84,
        incrs: [1, 2, 5, 7, 14, 28, 50, 100, 200],
        values: (_, ticks) => ticks.map((tick) => (everyName ? nameAt(tick).replace(/ (?=\S+$)/, "\n") : nameAt(tick))),
      },
      { ...AXIS, size: 62, incrs: STEPS, values: (_, ticks) => ticks.map(format) },
    ],
    series: [
      { label: "At", value: (_, index) => nameAt(index) || "–" },
      ...series.map(({ name, colour, hollow, pale }) => ({
        label: name,
        stroke: colour,
        width: 2,
        value: (/** @type {uPlot} */ _, /** @type {number | null} */ value) => (value === null ? "–" : format(value)),
        ...(line
          ? {}
          : {
              fill: hollow ? "#fff" : colour + (pale ? "66" : ""),
              paths: uPlot.paths.bars?.({ size: [0.65, 36] }),
              points: { show: false },
            }),
      })),
    ],
  };
}
