"""Starts servers on loopback, and loads them with wrk."""
import contextlib
import json
import math
import os
import re
import socket
import subprocess
import sys
import time
import urllib.error
import urllib.request
from pathlib import Path
from typing import Iterator

HERE = Path(__file__).resolve().parent
DUTY = json.loads((HERE / "request.json").read_text())
SYSTEM = {key: value for key, value in DUTY.items() if key != "pumps"}
PRODUCT = ["dotnet", "PumpApi.dll", "--urls", "http://127.0.0.1:{port}"]
POD_HEAP = hex(384 << 20)  # what the runtime allows itself of the 512 MiB in deploy/kubernetes.yaml
OPENER = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def publish(project: Path, folder: Path) -> Path:
    subprocess.run(["dotnet", "publish", project, "-c", "Release", "-o", folder, "--disable-build-servers"], check=True, stdout=subprocess.DEVNULL)
    return folder


@contextlib.contextmanager
def serve(command: list[str], folder: Path, **environment: str) -> Iterator[tuple[str, int]]:
    """The address and the process id of a server, in whose command {port} stands for a free port."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    process = subprocess.Popen([word.format(port=port) for word in command], cwd=folder, stdout=subprocess.DEVNULL, env=os.environ | environment)
    try:
        for _ in range(300):
            with contextlib.suppress(OSError), socket.create_connection(("127.0.0.1", port), 1):
                break
            time.sleep(0.1)
        yield f"http://127.0.0.1:{port}", process.pid
    finally:
        process.terminate()
        process.wait()


def post(url: str, body: dict | bytes, content_type: str = "application/json") -> tuple[int, bytes]:
    data = body if isinstance(body, bytes) else json.dumps(body).encode()
    try:
        response = OPENER.open(urllib.request.Request(url, data, {"Content-Type": content_type}), timeout=120)
    except urllib.error.HTTPError as refusal:
        response = refusal
    return response.status, response.read()


def rate(url: str, body: dict, connections: int, seconds: int, folder: Path) -> float:
    script = folder / "post.lua"
    script.write_text(f'wrk.method = "POST"\nwrk.headers["Content-Type"] = "application/json"\nwrk.body = [==[{json.dumps(body)}]==]\n')
    report = subprocess.run(["wrk", "-t1", f"-c{connections}", f"-d{seconds}s", "--timeout", "10s", "-s", script, url], capture_output=True, text=True, check=True).stdout
    if "Non-2xx" in report:
        sys.exit(f"{url} refused requests:\n{report}")
    return float(re.findall(r"Requests/sec:\s+([\d.]+)", report)[0])


def best_time(url: str, body: dict, folder: Path) -> float:
    """Timed by curl, which drops the answer, so that the client's memory does not count."""
    (folder / "body").write_text(json.dumps(body))
    command = ["curl", "-sf", "--noproxy", "*", "-o", "/dev/null", "-w", "%{time_total}", "--json", f"@{folder}/body", url]
    return min(float(subprocess.run(command, capture_output=True, check=True).stdout) for _ in range(9))


def peak_memory(pid: int) -> float:
    """Resident, in MB."""
    return int(re.findall(r"VmHWM:\s+(\d+)", Path(f"/proc/{pid}/status").read_text())[0]) / 1024


def grid(junctions: int) -> dict:
    """A square mesh of mixed bores, fed at one corner, with a demand at every junction."""
    side = math.isqrt(junctions - 1) + 1
    nodes = [{"id": "T", "level": 90}] + [{"id": str(node), "elevation": node % 7, "demand": 0.2} for node in range(junctions)]
    pairs = [(node, node + 1) for node in range(junctions - 1) if (node + 1) % side] + [(node, node + side) for node in range(junctions - side)]
    links = [{"id": str(index), "from": str(a), "to": str(b), "segments": [{"innerDiameter": 150 + 50 * (index % 5), "length": 100}]} for index, (a, b) in enumerate(pairs)]
    feed = {"id": "feed", "from": "T", "to": "0", "segments": [{"innerDiameter": 1500, "length": 10}]}
    return {"fluid": {"density": 998, "viscosity": 1}, "detail": "summary", "nodes": nodes, "links": [feed] + links}
