"""Writes friction.csv, water.csv and pchip.csv here, from Debian's python3-fluids, python3-iapws and python3-scipy."""
import csv
from pathlib import Path

import fluids
from iapws import IAPWS95
from scipy.interpolate import PchipInterpolator


def write(name, header, rows):
    with (Path(__file__).parent / name).open("w", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([header, *rows])


write("friction.csv", ["reynolds", "relativeRoughness", "churchill", "colebrook", "swameeJain"],
      [[re, e, fluids.Churchill_1973(re, e), fluids.Colebrook(re, e), fluids.Swamee_Jain_1976(re, e)]
       for re in (2000, 4000, 1e4, 1e5, 1e6, 1e7, 1e8) for e in (0, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 0.05)])

states = [(t, IAPWS95(T=273.15 + t, x=0)) for t in (0.02, *range(10, 351, 10))]
write("water.csv", ["celsius", "density", "viscosity", "vaporPressure"], [[t, s.rho, s.mu, s.P * 1e6] for t, s in states])

drooping = PchipInterpolator([0, 10, 35, 50, 60, 100], [40, 43, 43, 38, 37, 12])
write("pchip.csv", ["flow", "head"], [[q, float(drooping(q))] for q in range(0, 101, 4)])
