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
