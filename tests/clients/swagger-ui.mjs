// Does what a newcomer does: opens the root, executes the /size example, and reads the total head.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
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
  assert.deepEqual(elsewhere, []);
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });
} finally {
  await browser.close();
}
