import { expect, test } from "vitest";
import { matchbench } from "../cli/cli.fixture.js";
import { csvOf, folderWith, recordOf } from "../cli/runs.fixture.js";

function compare(...flags) {
  const cwd = folderWith({ "t.txt": "to be, or not to be", "p.txt": "be" });
  return { cwd, ...matchbench(["compare", "t.txt", "--scale", "smoke", "--out", "o", ...flags], { cwd }) };
}

test("a baseline joins the engines, and a gate fails where one round cannot judge", () => {
  const flags = ["--lengths", "2", "--engines", "kmp", "--baseline", "bm"];
  expect(compare(...flags).status).toBe(0);
  const { cwd, status, stderr } = compare(...flags, "--fail-over", "5");
  expect([status, stderr]).toEqual([1, expect.stringContaining("kmp could not be judged")]);
  expect(csvOf(cwd, "o").map(({ engine }) => engine)).toEqual(["bm", "kmp"]);
  expect(recordOf(cwd, "o").command.join(" ")).toContain("--baseline bm --fail-over 5");
});

test("--sets gives just that many", () => {
  const { cwd } = compare("--lengths", "2", "--engines", "kmp", "--sets", "7");
  expect(csvOf(cwd, "o")).toMatchObject([{ status: "ok", sets: "7" }]);
});

test.each([
  ["--fail-over 5", "--baseline"],
  ["--patterns p.txt --sets 2", "one set"],
  ["--baseline bm --engines bm", "only the baseline"],
])("%s is bad input", (flags, words) => {
  expect(compare(...flags.split(" "))).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
});
