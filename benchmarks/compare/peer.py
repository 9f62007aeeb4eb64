"""The service that a team would write instead: fluids, SciPy and FastAPI, kept lean.

It covers only what request.json uses (bare metric numbers, Churchill), so it does less work than the product.
"""
import csv
import math
import multiprocessing
import os
import socket
import sys
from pathlib import Path

import fluids
import numpy as np
import uvicorn
from fastapi import FastAPI
from fastapi.responses import UJSONResponse
from pydantic import BaseModel, confloat
from scipy.interpolate import PchipInterpolator
from scipy.optimize import brentq


def table(name: str) -> list[dict[str, str]]:
    return list(csv.DictReader((Path(__file__).resolve().parents[2] / "src/PumpApi.Domain/Data" / name).open(encoding="utf-8")))


G, ATMOSPHERE = 9.80665, 101325
BORES = {(float(r["nominalSize"]), r["schedule"]): (float(r["outerDiameterMm"]) - 2 * float(r["wallThicknessMm"])) / 1e3 for r in table("pipe-schedules.csv")}
FITTINGS = {r["key"]: (float(r["lengthRatio"] or 0), float(r["k"] or 0)) for r in table("fittings.csv")}
F_T = {float(r["nominalSize"]): float(r["frictionFactor"]) for r in table("fitting-friction-factors.csv")}
ROUGHNESS = {r["key"]: float(r["roughnessMm"] or 0) / 1e3 for r in table("materials.csv")}
Positive = confloat(gt=0)


class Equipment(BaseModel):
    name: str | None
    pressureDrop: Positive | None
    atFlow: Positive | None
    kv: Positive | None


class Segment(BaseModel):
    name: str | None
    nominalSize: Positive
    schedule: str
    length: confloat(ge=0)
    rise: float = 0
    material: str = "commercialSteel"
    fittings: dict[str, int] = {}
    fittingsFactor: Positive = 1
    equipment: list[Equipment] = []


class Line(BaseModel):
    tag: str | None
    pressure: float = 0
    level: float
    segments: list[Segment]


class Fluid(BaseModel):
    name: str | None
    density: Positive
    viscosity: Positive
    vaporPressure: Positive


class Pump(BaseModel):
    tag: str | None
    efficiency: confloat(gt=1, le=100)
    npshMargin: float = 0


class Point(BaseModel):
    flow: confloat(ge=0)
    head: Positive
    efficiency: float
    npshr: float | None


class Curve(BaseModel):
    curve: list[Point]


class System(BaseModel):
    flow: Positive
    fluid: Fluid
    suction: Line
    discharge: Line
    pump: Pump
    pumps: list[Curve] = []


class Batch(BaseModel):
    systems: list[System]


def losses(system: System, line: Line, flow: float, rows: list | None = None) -> float:
    rho, total = system.fluid.density, 0.0
    for s in line.segments if flow else []:
        d = BORES[s.nominalSize, s.schedule]
        v = flow / 3600 / (math.pi * d * d / 4)
        re = fluids.Reynolds(V=v, D=d, rho=rho, mu=system.fluid.viscosity / 1e3)
        f = 64 / re if re < 2000 else fluids.Churchill_1973(re, ROUGHNESS[s.material] / d)
        pipe = s.fittingsFactor * f * s.length / d
        k = sum(n * (FITTINGS[key][0] * F_T[s.nominalSize] + FITTINGS[key][1]) for key, n in s.fittings.items())
        head = (pipe + k) * v * v / 2 / G
        drops = [rho / 999 * (flow / e.kv) ** 2 if e.kv else e.pressureDrop * (flow / (e.atFlow or system.flow)) ** 2 for e in s.equipment]
        total += head + sum(drops) * 1e5 / rho / G
        if rows is not None:
            rows.append({"name": s.name, "innerDiameter": d * 1e3, "velocity": v, "reynolds": re, "frictionFactor": f, "pipeK": pipe, "fittingsK": k,
                         "frictionHead": head, "equipment": [{"name": e.name, "pressureDrop": p} for e, p in zip(s.equipment, drops)]})
    return total


def point(system: System, flow: float, rows: list | None = None) -> dict:
    weight, a, b = system.fluid.density * G, system.suction, system.discharge
    suction = (a.pressure * 1e5 + ATMOSPHERE) / weight + a.level - losses(system, a, flow, rows)
    discharge = (b.pressure * 1e5 + ATMOSPHERE) / weight + b.level + losses(system, b, flow, rows)
    return {"flow": flow, "totalHead": discharge - suction, "npsha": suction - system.fluid.vaporPressure * 1e5 / weight - system.pump.npshMargin}


def power(system: System, at: dict, efficiency: float) -> float:
    return system.fluid.density * G * at["flow"] / 3600 * at["totalHead"] / efficiency / 10


def sized(system: System, rows: list | None) -> dict:
    at = point(system, system.flow, rows)
    return at | {"absorbedPower": power(system, at, system.pump.efficiency), "segments": rows}


app = FastAPI()


@app.post("/size")
async def size(system: System) -> UJSONResponse:
    return UJSONResponse(sized(system, []))


@app.post("/size/batch")
async def batch(body: Batch) -> UJSONResponse:
    return UJSONResponse({"results": [{"result": sized(system, None)} for system in body.systems]})


@app.post("/system-curve")
async def system_curve(system: System) -> UJSONResponse:
    return UJSONResponse({"curves": [{"points": [point(system, system.flow * i / 20) for i in range(31)]}]})


@app.post("/operating-point")
async def operating_point(system: System) -> UJSONResponse:
    points = system.pumps[0].curve
    pump = PchipInterpolator([p.flow for p in points], [(p.head, p.efficiency) for p in points])
    flow = brentq(lambda q: pump(q)[0] - point(system, q)["totalHead"], points[0].flow, points[-1].flow)
    at, flows = point(system, flow), np.linspace(points[0].flow, points[-1].flow, 31)
    return UJSONResponse(at | {"absorbedPower": power(system, at, float(pump(flow)[1])), "systemCurve": [point(system, q) for q in flows.tolist()],
                               "pumpCurve": [{"flow": q, "head": h} for q, h in zip(flows.tolist(), pump(flows)[:, 0].tolist())]})


def work(port: int) -> None:
    """Each worker has a socket of its own, so that the kernel spreads the connections: on a shared one, one worker may take them all."""
    with socket.socket(socket.AF_INET, socket.SOCK_STREAM, socket.IPPROTO_TCP) as listener:
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEPORT, 1)
        listener.bind(("127.0.0.1", port))
        uvicorn.Server(uvicorn.Config(app, log_level="warning")).run([listener])


if __name__ == "__main__":
    for _ in range(1, os.cpu_count() or 1):
        multiprocessing.Process(target=work, args=[int(sys.argv[1])], daemon=True).start()
    work(int(sys.argv[1]))
