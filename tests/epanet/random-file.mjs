// A seeded random EPANET file: a looped zone in any units and formula, with some of everything that decides time 0.
const PER_LITER_A_SECOND = { CFS: 0.0353, GPM: 15.85, MGD: 0.0228, IMGD: 0.019, AFD: 0.07, LPS: 1, LPM: 60, MLD: 0.0864, CMH: 3.6, CMD: 86.4, CMS: 0.001 };
const PER_METER_OF_PRESSURE = { PSI: 1.42, KPA: 9.8, BAR: 0.098, METERS: 1, FEET: 3.28 };

/** With `overTime` it has a second tank, rules, volume curves and prices too, and runs for a day or so. */
export function randomFile(seed, overTime = false) {
  let state = seed;
  const random = () => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    return (Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 0) / 2 ** 32;
  };
  const chance = (share) => random() < share;
  const pick = (...items) => items[Math.floor(random() * items.length)];
  const between = (least, most, unit = 1) => Number(((least + (most - least) * random()) * unit).toPrecision(4));
  const sections = {};
  const add = (section, ...tokens) => (sections[section] ??= []).push(tokens.join(" "));

  const flowUnit = pick(...Object.keys(PER_LITER_A_SECOND));
  const isUs = Object.keys(PER_LITER_A_SECOND).indexOf(flowUnit) < 5;
  const pressureUnit = chance(0.3) ? pick(...Object.keys(PER_METER_OF_PRESSURE)) : null;
  const formula = pick("H-W", "D-W", "C-M");
  const flow = (least, most) => between(least, most, PER_LITER_A_SECOND[flowUnit]);
  const length = (least, most) => between(least, most, isUs ? 3.28 : 1);
  const pressure = (least, most) => between(least, most, PER_METER_OF_PRESSURE[pressureUnit ?? (isUs ? "PSI" : "METERS")]);
  const diameter = () => between(80, 300, isUs ? 1 / 25.4 : 1);
  const pattern = () => (chance(0.3) ? pick("1", "day") : "");

  add("OPTIONS", "Units", flowUnit);
  add("OPTIONS", "Headloss", formula);
  if (pressureUnit) add("OPTIONS", "Pressure", pressureUnit);
  if (chance(0.3)) add("OPTIONS", "Specific Gravity", between(0.8, 1.3));
  if (chance(0.3)) add("OPTIONS", "Viscosity", pick(between(0.5, 30), between(1e-6, 2e-5)));
  if (chance(0.3)) add("OPTIONS", "Demand Multiplier", between(0.5, 2));
  if (chance(0.3)) add("OPTIONS", "Pattern", pick("day", "none"));
  if (chance(0.3)) add("OPTIONS", "Emitter Exponent", between(0.4, 1.3));
  if (chance(0.3)) add("OPTIONS", "Backflow Allowed", pick("YES", "NO"));
  if (chance(0.25)) {
    add("OPTIONS", "Demand Model PDA\nMinimum Pressure", pressure(0, 20), "\nRequired Pressure", pressure(30, 60));
    add("OPTIONS", "Pressure Exponent", between(0.4, 1));
  }
  add("TIMES", "Pattern Timestep", pick("1:00", "30 MIN", "2", "0"), "\nPattern Start", pick("0", "2:30", "1 DAY", "5"));
  add("TIMES", "Start ClockTime", pick("12 am", "6 PM", "18:00", "6:00 AM"));
  for (const id of ["1", "day", "day"]) add("PATTERNS", id, between(0.7, 1.2), between(0.7, 1.2), between(0.7, 1.2));

  const junctions = Array.from({ length: 3 + Math.floor(random() * 14) }, (_, index) => `J${index}`);
  const junction = () => pick(...junctions);
  for (const id of junctions) {
    add("JUNCTIONS", id, length(0, 20), ...(chance(0.8) ? [flow(-0.5, 5), pattern()] : []));
    while (chance(0.1)) add("DEMANDS", id, flow(0, 3), pattern());
    if (chance(0.08)) add("EMITTERS", id, flow(0.02, 0.3));
  }

  let links = 0;
  const command = (id, setting) => {
    const status = () => pick("OPEN", "CLOSED", setting(), setting());
    if (chance(0.15)) add("STATUS", id, status());
    if (!chance(0.2)) return;
    const level = pick("BELOW", "ABOVE");
    add("CONTROLS", "LINK", id, status(), pick(
      `AT TIME ${pick(0, 1)}`, `AT CLOCKTIME ${pick("6 PM", "0", "6")}`, `AT TIME 0 DISABLED`,
      `IF NODE T ${level} ${length(0, 6)}`, `IF NODE R ${level} 3`, `IF NODE ${junction()} ${level} ${pressure(20, 60)}`));
  };
  const pipe = (from, to, isSpare) => {
    const id = `P${links++}`;
    const roughness = { "H-W": between(80, 150), "D-W": between(0.01, 2), "C-M": between(0.009, 0.016) }[formula];
    const status = isSpare ? pick("Open", "", "", "Closed", "CV") : "";
    add("PIPES", id, from, to, length(20, 900), diameter(), roughness, pick("", 0, between(0, 8)), status);
    if (chance(0.06)) add("LEAKAGE", id, between(0, 8), between(0, 0.2));
    if (isSpare && status !== "CV") command(id, () => "OPEN");
  };
  const pump = (from, to) => {
    const id = `U${links++}`;
    const points = pick(
      [[flow(15, 40), length(30, 60)]],
      [[0, length(70, 80)], [flow(15, 25), length(55, 65)], [flow(35, 50), length(10, 40)]],
      [[pick(0, flow(0.5, 2)), length(75, 90)], [flow(10, 15), length(65, 72)], [flow(20, 30), length(45, 60)], [flow(35, 50), length(10, 40)]]);
    points.forEach((point) => add("CURVES", id, ...point));
    // In SI, EPANET 2.3.5 gives a POWER pump more than its power.
    const kind = isUs && chance(0.25) ? `POWER ${between(3, 20)}` : `HEAD ${id}`;
    add("PUMPS", id, from, to, kind, chance(0.3) ? `SPEED ${between(0.8, 1.2)}` : "", chance(0.15) ? "PATTERN day" : "");
    command(id, () => between(0.8, 1.2));
  };
  const valve = (from, to) => {
    const id = `V${links++}`;
    const type = pick("PRV", "PSV", "PBV", "FCV", "TCV", "GPV", "PCV");
    const setting = {
      PRV: () => pressure(15, 60), PSV: () => pressure(15, 60), PBV: () => pressure(0.2, 4), FCV: () => flow(0.5, 15),
      TCV: () => between(0, 80), GPV: () => "OPEN", PCV: () => between(5, 105),
    }[type];
    const hasCurve = type === "GPV" || (type === "PCV" && chance(0.5));
    const points = type === "GPV" ? [[0, 0], [flow(2, 6), length(0.2, 1)], [flow(10, 20), length(3, 8)]] : [[20, 5], [60, between(20, 50)], [100, 100]];
    if (hasCurve) points.forEach((point) => add("CURVES", id, ...point));
    add("JUNCTIONS", `${id}a`, length(0, 20), `\n${id}b`, length(0, 20));
    pipe(from, `${id}a`);
    pipe(`${id}b`, to);
    add("VALVES", id, `${id}a`, `${id}b`, diameter(), type, type === "GPV" ? id : setting(), pick(0, between(0, 5)), hasCurve && type === "PCV" ? id : "");
    command(id, setting);
  };

  add("RESERVOIRS", "R", length(55, 80), pattern(), "\nW", length(0, 15));
  const [lowest, highest] = [length(0.5, 1), length(5, 6)];
  add("TANKS", "T", length(50, 70), pick(lowest, highest, length(2, 4)), lowest, highest, pick(10, 10, 10, 0), 0, pick("", "* YES", "* NO"));
  pipe("R", junction());
  pipe(...pick(["T", junction()], [junction(), "T"]));
  do pump("W", junction()); while (chance(0.3));
  junctions.slice(1).forEach((id, index) => pipe(pick(...junctions.slice(0, index + 1)), id));
  for (const from of junctions) {
    const to = junction();
    if (to !== from && chance(0.6)) chance(0.45) ? valve(from, to) : pipe(from, to, true);
  }

  if (overTime) addTime();

  const order = ["JUNCTIONS", "RESERVOIRS", "TANKS", "PIPES", "PUMPS", "VALVES"];
  return [...new Set([...order, ...Object.keys(sections)])].map((name) => `[${name}]\n${(sections[name] ?? []).join("\n")}\n`).join("");

  function addTime() {
    add("TIMES", "Duration", pick(12, 24, "30:00"), "\nHydraulic Timestep", pick("1:00", "0:20", "2"), "\nReport Timestep", pick("1:00", "0:30", "3"));
    if (chance(0.3)) add("TIMES", "Rule Timestep", pick("0:01", "0:05", "0:07"));
    add("ENERGY", "Global Price", between(0.05, 0.3), "\nGlobal Efficiency", between(55, 85));
    if (chance(0.5)) add("ENERGY", "Global Pattern day");

    const hasCurve = chance(0.4);
    const cubic = isUs ? 35.3 : 1;
    if (hasCurve) [[0, 0], [length(2, 3), between(300, 500, cubic)], [length(9, 10), between(2000, 4000, cubic)]].forEach((point) => add("CURVES", "volume", ...point));
    add("TANKS", "S", length(50, 65), length(3, 5), length(0.2, 0.5), length(7, 8), length(15, 30), 0, hasCurve ? "volume" : "*", pick("YES", "NO"));
    pipe(junction(), "S");
    sections.TANKS[0] = ["T", length(50, 65), length(3, 5), lowest, length(8, 9), length(20, 30), 0].join(" ");

    const idsOf = (section) => (sections[section] ?? []).map((line) => line.split(" "));
    const pumps = idsOf("PUMPS").map(([id]) => id);
    const throttles = idsOf("VALVES").filter((tokens) => tokens[4] === "TCV").map(([id]) => id);
    for (const id of pumps) {
      if (chance(0.3)) add("ENERGY", "Pump", id, "Price", between(0.1, 0.5));
      if (!chance(0.4)) continue;
      add("ENERGY", "Pump", id, "Efficiency", `e${id}`);
      [[flow(2, 5), between(30, 50)], [flow(15, 25), between(70, 85)], [flow(40, 60), between(40, 60)]].forEach((point) => add("CURVES", `e${id}`, ...point));
    }

    const relation = () => pick("<", ">", "<=", ">=", "BELOW", "ABOVE");
    const condition = () => pick(
      `TANK ${pick("T", "S")} LEVEL ${relation()} ${length(2, 6)}`, `TANK ${pick("T", "S")} LEVEL ${relation()} ${length(2, 6)}`,
      `NODE S HEAD ${relation()} ${length(55, 70)}`, `JUNCTION ${junction()} PRESSURE ${relation()} ${pressure(35, 60)}`,
      `SYSTEM TIME ${pick(relation(), "=")} ${pick(2, 5.5, "7:10", 11)}`, `SYSTEM CLOCKTIME ${pick(relation(), "=")} ${pick("6 AM", "10:30 PM", "14")}`,
      `SYSTEM DEMAND ${relation()} ${flow(5, 30)}`, `PIPE P0 FLOW ${relation()} ${flow(2, 20)}`,
      `PUMP ${pick(...pumps)} STATUS ${pick("IS", "NOT")} ${pick("OPEN", "CLOSED")}`, `TANK S ${pick("FILLTIME", "DRAINTIME")} ${relation()} ${between(5, 60)}`);
    const action = () => pick(
      `PUMP ${pick(...pumps)} STATUS IS OPEN`, `PUMP ${pick(...pumps)} STATUS IS CLOSED`, `PUMP ${pick(...pumps)} SETTING IS ${between(0.9, 1.2)}`,
      throttles.length > 0 ? `VALVE ${pick(...throttles)} SETTING IS ${between(1, 80)}` : `PIPE P0 STATUS IS ${pick("OPEN", "CLOSED")}`);
    let rules = 0;
    do {
      add("RULES", "RULE", rules++, "\nIF", condition());
      while (chance(0.35)) add("RULES", pick("AND", "OR"), condition());
      add("RULES", "THEN", action());
      if (chance(0.2)) add("RULES", "AND", action());
      if (chance(0.3)) add("RULES", "ELSE", action());
      if (chance(0.4)) add("RULES", "PRIORITY", pick(1, 2, 3));
    } while (chance(0.6));
  }
}
