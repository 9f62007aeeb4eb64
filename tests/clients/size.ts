import type { components } from "./obj/api.js";

type Schemas = components["schemas"];

export const crane: Schemas["SizeRequest"] = {
  flow: "400 L/min",
  fluid: { density: 998.2, viscosity: 0.98 },
  suction: { level: 0 },
  discharge: { level: 120, segments: [{ nominalSize: 3, schedule: "40", length: 150, fittings: { elbow90: 4 } }] },
};

export const headOf = (result: Schemas["SizeResponse"]): number => result.totalHead;

// @ts-expect-error A line needs its level.
export const noLevel: Schemas["LineInput"] = { tag: "V-001" };

export const cases: Schemas["CasesRequest"] = {
  flow: 24,
  fluid: { substance: "propyleneGlycol", concentration: "30 vol%", temperature: 5 },
  suction: { level: 0 },
  discharge: { level: 120 },
  cases: [{ name: "normal" }, { name: "worst", set: { flow: "30 m3/h", "suction.level": -1, "discharge.pressure": null } }],
};

export const network: Schemas["NetworkRequest"] = {
  fluid: crane.fluid,
  nodes: [{ id: "sump", level: 0 }, { id: "tap", elevation: 12, demand: 5, requiredPressure: "2 barg" }],
  links: [{ id: "P-1", from: "sump", to: "tap", pump: {} }],
};

export const governorOf = (result: Schemas["NetworkResponse"]): string | null | undefined => result.sizing?.governedBy?.node;

export const report: Schemas["ReportRequest"] = {
  ...cases,
  operation: { energyPrice: 0.2 },
  economics: { years: 20, interest: 5 },
  alternatives: [{ name: "as it is" }, { name: "lower tank", firstCost: 900, set: { "discharge.level": 110 } }],
  surges: [{ name: "trip", case: "worst", event: { type: "pumpTrip" } }],
};

export const cheapestOf = (result: Schemas["LineReportResponse"]): string | null | undefined => result.cost?.cheapest;
