// Prints epanet.csv: duties of one or two pumps on a Hazen-Williams main. Needs the npm package epanet-js.
import { Project, Workspace } from "epanet-js";

const workspace = new Workspace();
await workspace.loadModule();
console.log("lift,speedRatio,count,flow,head");
for (const [lift, speed, count] of [[20, 1, 1], [40, 1, 1], [30, 0.85, 1], [25, 1, 2], [35, 0.9, 2]]) {
  const pumps = Array.from({ length: count }, (_, index) => `U${index} A J HEAD C SPEED ${speed}`).join("\n");
  workspace.writeFile("net.inp", `[RESERVOIRS]\nA 0\nB ${lift}\n[JUNCTIONS]\nJ 0\n[PIPES]\nP J B 500 100 120 5\n[PUMPS]\n${pumps}
[CURVES]\nC 0 70\nC 20 68\nC 40 63\nC 60 55\nC 80 44\nC 100 30\n[OPTIONS]\nUNITS CMH\nHEADLOSS H-W\nACCURACY 1e-8\n[END]\n`);
  const model = new Project(workspace);
  model.open("net.inp", "net.rpt", "net.out");
  model.solveH();
  const [FLOW, HEAD] = [8, 10];
  console.log([lift, speed, count, model.getLinkValue(model.getLinkIndex("P"), FLOW), model.getNodeValue(model.getNodeIndex("J"), HEAD)].join());
  model.close();
}
