// Checks deploy/kubernetes.yaml against the schemas of the Kubernetes API.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { parseAllDocuments } from "yaml";

const manifests = parseAllDocuments(readFileSync(new URL("../../deploy/kubernetes.yaml", import.meta.url), "utf8")).map((document) => document.toJS());
assert.equal(manifests.length, 4);
for (const manifest of manifests) {
  const models = await import(`kubernetes-models/${manifest.apiVersion}/${manifest.kind}`);
  new models[manifest.kind](manifest).validate();
}
