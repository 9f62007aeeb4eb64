// EPANET 2.3.5's answer for a file, at time 0 or through its run, converged tightly, in m and m3/h.
import { AnalysisStatistic, CountType, InitHydOption, LinkProperty, LinkType, NodeProperty, NodeType, Option, Project, TimeParameter, Workspace } from "epanet-js";

const TRIALS = 500;
const FOOT = 0.3048;
const GALLON = 0.003785411784;
// By EPANET's number of the flow unit; the first five are in feet.
const CUBIC_METERS_AN_HOUR = [3600 * FOOT ** 3, 60 * GALLON, (1e6 * GALLON) / 24, 4546.09 / 24, 1815 * FOOT ** 3, 3.6, 0.06, 1000 / 24, 1, 1 / 24, 3600];

const workspace = new Workspace();
await workspace.loadModule();
console.warn = () => {}; // EPANET's own warnings are of no use here.

const range = (count) => Array.from({ length: count }, (_, index) => index + 1);

/** Opens the file, solves it with these options, and gives what `read` takes from the project. */
export function withSolution(text, options, read) {
  workspace.writeFile("file.inp", text);
  const project = new Project(workspace);
  try {
    project.open("file.inp", "file.rpt", "");
    options.forEach(([option, value]) => project.setOption(option, value));
    project.openH();
    project.initH(InitHydOption.NoSave);
    project.runH();
    return read(project);
  } finally {
    project.close();
  }
}

/** Null where EPANET does not converge. Rounding keeps some networks from its tightest accuracy. */
export const answerOf = (text) => answerAt(text, 1e-7) ?? answerAt(text, 1e-6) ?? answerAt(text, 1e-5);

const answerAt = (text, accuracy) =>
  withSolution(text, [[Option.Accuracy, accuracy], [Option.Trials, TRIALS], [Option.Unbalanced, 0]], (project) => {
    if (project.getStatistic(AnalysisStatistic.Iterations) > TRIALS) return null;
    const unit = project.getFlowUnits();
    const headOf = (node) => [project.getNodeId(node), project.getNodeValue(node, NodeProperty.Head) * (unit < 5 ? FOOT : 1)];
    const flowOf = (link) => [project.getLinkId(link), project.getLinkValue(link, LinkProperty.Flow) * CUBIC_METERS_AN_HOUR[unit]];
    return {
      heads: Object.fromEntries(range(project.getCount(CountType.NodeCount)).map(headOf)),
      flows: Object.fromEntries(range(project.getCount(CountType.LinkCount)).map(flowOf)),
    };
  });

/** Each tank's levels and each pump's sums through the run. `flaw` names what keeps it from being a reference. */
export const runOf = (text) => [1e-7, 1e-6, 1e-5].reduce((run, accuracy) => run ?? runAt(text, accuracy), null) ?? { flaw: "does not converge" };

const runAt = (text, accuracy) =>
  withSolution(text, [[Option.Accuracy, accuracy], [Option.Trials, TRIALS], [Option.Unbalanced, 0]], (project) => {
    const unit = project.getFlowUnits();
    const meters = unit < 5 ? FOOT : 1;
    const [duration, reportStep] = [TimeParameter.Duration, TimeParameter.ReportStep].map((time) => project.getTimeParameter(time));
    const nodes = range(project.getCount(CountType.NodeCount));
    const tanks = nodes.filter((node) => project.getNodeType(node) === NodeType.Tank).map((index) => ({ index, level: [] }));
    const pumps = range(project.getCount(CountType.LinkCount))
      .filter((link) => project.getLinkType(link) === LinkType.Pump)
      .map((index) => ({ index, starts: 0, volume: 0, energy: 0, cost: 0 }));
    const volumeOf = (tank) => project.getNodeValue(tank.index, NodeProperty.TankVolume) * meters ** 3;
    let flaw;
    for (let time = 0; ; time = project.runH()) {
      if (project.getStatistic(AnalysisStatistic.Iterations) > TRIALS) return null;
      if (project.getNodeValues(NodeProperty.Head).some((head) => Math.abs(head) > 1e4)) flaw ??= "feeds a zone that is cut off";
      for (const tank of tanks) {
        if (time % reportStep === 0 && time <= duration) tank.level.push(project.getNodeValue(tank.index, NodeProperty.Head) * meters);
        tank.before = volumeOf(tank);
        tank.inflow = (project.getNodeValue(tank.index, NodeProperty.Demand) * CUBIC_METERS_AN_HOUR[unit]) / 3600;
      }
      for (const pump of pumps) {
        const runs = project.getLinkValue(pump.index, LinkProperty.Status) > 0;
        if (runs && pump.runs === false && time <= duration) pump.starts++;
        pump.runs = runs;
        pump.power = project.getLinkValue(pump.index, LinkProperty.Energy);
        pump.flow = project.getLinkValue(pump.index, LinkProperty.Flow) * CUBIC_METERS_AN_HOUR[unit];
      }

      const step = project.nextH();
      if (step === 0) break;
      const hours = Math.min(step, duration - time) / 3600;
      for (const pump of pumps.filter(({ runs }) => runs)) {
        pump.volume += pump.flow * hours;
        pump.energy += pump.power * hours;
        pump.cost += pump.power * hours * priceOf(project, pump.index, time);
      }
      for (const tank of tanks) {
        const lost = tank.inflow * step - (volumeOf(tank) - tank.before);
        const maySpill = lost > 0 && project.getNodeValue(tank.index, NodeProperty.CanOverFlow) > 0;
        if (!maySpill && Math.abs(lost) > Math.abs(tank.inflow) * (2 + step / 1000) + 0.001) flaw ??= "makes or loses water";
      }
    }
    return {
      flaw,
      levels: Object.fromEntries(tanks.map(({ index, level }) => [project.getNodeId(index), level])),
      pumps: Object.fromEntries(pumps.map(({ index, starts, volume, energy, cost }) => [project.getLinkId(index), { starts, volume, energy, cost }])),
    };
  });

function priceOf(project, pump, time) {
  const price = project.getLinkValue(pump, LinkProperty.PumpECost) || project.getOption(Option.GlobalPrice);
  const pattern = project.getLinkValue(pump, LinkProperty.PumpEPat) || project.getOption(Option.GlobalPattern);
  if (!pattern) return price;
  const period = Math.floor((time + project.getTimeParameter(TimeParameter.PatternStart)) / project.getTimeParameter(TimeParameter.PatternStep));
  return price * project.getPatternValue(pattern, (period % project.getPatternLength(pattern)) + 1);
}
