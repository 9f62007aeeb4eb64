// EPANET 2.3.5's answer for a file at time 0, converged tightly, in m and m3/h.
import { AnalysisStatistic, CountType, InitHydOption, LinkProperty, NodeProperty, Option, Project, Workspace } from "epanet-js";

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
