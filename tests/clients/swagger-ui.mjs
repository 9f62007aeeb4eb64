// Does what a newcomer does: opens the root, executes the /size example, reads the total head, and looks at a sheet and a chart.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { chromium } from "playwright-core";

const service = process.env.PUMPAPI_URL;
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? execSync("command -v chromium").toString().trim() });
try {
  const page = await browser.newPage();
  const elsewhere = [];
  page.on("request", (request) => request.url().startsWith(service) || request.url().startsWith("data:") || elsewhere.push(request.url()));
  await page.goto(service);
  const size = page.locator("#operations-Sizing-size");
  await size.locator(".opblock-summary-control").click();
  await size.locator("textarea").filter({ hasText: "400 L/min" }).waitFor();
  await size.getByRole("button", { name: "Execute" }).click();
  const result = JSON.parse(await size.locator(".live-responses-table .highlight-code code").first().textContent());
  assert.equal(Math.round(result.totalHead), 127);
  await page.waitForFunction(() => {
    const { top } = document.querySelector(".live-responses-table").getBoundingClientRect();
    return top > -5 && top < window.innerHeight / 2;
  });

  await size.locator("[data-param-name=format] select").selectOption("html");
  await size.getByRole("button", { name: "Execute" }).click();
  await size.frameLocator("iframe").getByRole("heading", { name: "Pump sizing" }).waitFor();
  assert.equal(await size.locator("iframe").getAttribute("sandbox"), "");
  const [download] = await Promise.all([page.waitForEvent("download"), size.getByRole("link", { name: "Save sheet.html" }).click()]);
  assert.match(readFileSync(await download.path(), "utf8"), /Pump sizing/);

  const epanet = page.locator("#operations-Networks-epanet");
  await page.reload();
  await epanet.locator(".opblock-summary-control").click();
  await epanet.locator("pre", { hasText: '"pumps"' }).waitFor();
  await epanet.locator("input[type=file]").setInputFiles(`${import.meta.dirname}/../../examples/network-epanet/town.inp`);
  await epanet.locator("[data-param-name=format] select").selectOption("svg");
  await epanet.getByRole("button", { name: "Execute" }).click();
  await epanet.frameLocator("iframe").locator("svg text", { hasText: "harbor" }).waitFor();

  const report = page.locator("[id$='-networkReport']");
  await page.reload();
  await report.locator(".opblock-summary-control").click();
  await report.locator("textarea").filter({ hasText: "power failure" }).waitFor();
  await report.locator("[data-param-name=format] select").selectOption("html");
  await report.getByRole("button", { name: "Execute" }).click();
  await report.frameLocator("iframe").getByRole("heading", { name: "What to buy" }).waitFor();

  assert.deepEqual(elsewhere, []);
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });
} finally {
  await browser.close();
}
