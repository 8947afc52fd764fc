import 'uplot/dist/uPlot.min.css';
import { type ReactNode, useEffect, useRef } from 'react';
import uPlot from 'uplot';
import type { Language } from '../../api/generated';
import { dateInWords } from '../../language/format';
import { useLanguage } from '../../language/language';
import type { DailySum } from '../worker/daily-sums';

const HEIGHT = 210;
const WHOLE_DAYS = [1, 2, 5, 10, 20, 50, 100, 250, 500, 1000, 2500];

interface Props {
  readonly label: string;
  readonly days: readonly DailySum[];
  readonly onPoint: (index: number | undefined) => void;
}

/** Bars for the days and a line for their running total. Only here is an amount a float. */
export function Chart({ label, days, onPoint }: Props): ReactNode {
  const language = useLanguage();
  const frame = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const element = frame.current as HTMLDivElement;
    const amounts = days.map(({ amount }) => Number(amount));
    const data: uPlot.AlignedData = [
      days.map((_, index) => index),
      amounts.map((amount) => (amount > 0 ? amount : null)),
      amounts.map((amount) => (amount < 0 ? amount : null)),
      days.map(({ running }) => Number(running)),
    ];
    const hooks = { setCursor: [({ cursor }: uPlot) => onPoint(cursor.idx ?? undefined)] };
    const options = { ...optionsOf(days, language), width: element.clientWidth, hooks };
    const chart = new uPlot(options, data, element);

    const sizes = new ResizeObserver(() => {
      if (element.clientWidth > 0) chart.setSize({ width: element.clientWidth, height: HEIGHT });
    });
    sizes.observe(element);
    const scheme = matchMedia('(prefers-color-scheme: dark)');
    scheme.onchange = () => chart.redraw();
    return () => {
      scheme.onchange = null;
      sizes.disconnect();
      chart.destroy();
    };
  }, [days, language, onPoint]);

  return <div ref={frame} className="chart" role="img" aria-label={label} />;
}

/** Read at each drawing, so that the chart follows the theme. */
const themed = (name: string) => (): string =>
  getComputedStyle(document.documentElement).getPropertyValue(name);

function optionsOf(days: readonly DailySum[], language: Language): Omit<uPlot.Options, 'width'> {
  const ticks = new Intl.NumberFormat(language, { notation: 'compact', maximumFractionDigits: 2 });
  const spansYears = days[0]?.date.slice(0, 4) !== days.at(-1)?.date.slice(0, 4);
  const parts = {
    day: 'numeric',
    month: 'short',
    year: spansYears ? '2-digit' : undefined,
  } as const;
  const axis = {
    stroke: themed('--muted'),
    font: `12px ${themed('--sans')()}`,
    ticks: { show: false },
  };
  const bars = (colour: string): uPlot.Series => ({
    fill: themed(colour),
    width: 0,
    points: { show: false },
    paths: uPlot.paths.bars?.({ size: [0.6, 40] }),
  });

  return {
    height: HEIGHT,
    legend: { show: false },
    cursor: { y: false, points: { show: false }, drag: { x: false, y: false } },
    scales: {
      x: { time: false, range: () => [-0.5, days.length - 0.5] },
      y: { range: (_, min, max) => uPlot.rangeNum(Math.min(min, 0), Math.max(max, 0), 0.1, true) },
    },
    series: [
      {},
      bars('--gain-bar'),
      bars('--loss-bar'),
      { stroke: themed('--ink'), width: 1.5, points: { size: 5, fill: themed('--ink') } },
    ],
    axes: [
      {
        ...axis,
        size: 30,
        space: 70,
        incrs: WHOLE_DAYS,
        grid: { show: false },
        values: (_, at) =>
          at.map((index) => (days[index] ? dateInWords(days[index].date, language, parts) : '')),
      },
      {
        ...axis,
        size: language === 'RU' ? 72 : 52,
        grid: { stroke: themed('--line'), width: 1 },
        values: (_, at) => at.map((value) => ticks.format(value).replace('-', '\u2212')),
      },
    ],
  };
}
