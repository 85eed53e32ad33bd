import { expect, test } from "vitest";
import { DECLARED, DEFAULT_SETTINGS as DEFAULTS, isChanged } from "./declared";
import { describeSettings } from "./describe";
import { faults, toSettings, toValues } from "./settingsForm";

const values = toValues(DEFAULTS);

test("settings pass through the form unchanged", () => {
  const limits = {
    ...DEFAULTS.limits,
    min_gm_m: 0,
    target_trim_m: -0.5,
    restows: "put-back" as const,
    ballast: false,
    cranes: { count: 3, move_s: 90, hatch_cover_s: 0, travel_s: 45 },
    blocked_slots: ["0140482", "0140484"],
  };
  const changed = { ...DEFAULTS, generations: 4, time_in_port_objective: true, limits };
  expect(toSettings(values)).toEqual(DEFAULTS);
  expect(toSettings(toValues(changed))).toEqual(changed);
  expect(faults(toValues(changed))).toEqual({});
});

test.each(DECLARED)("$flag reaches its own field and no other", (setting) => {
  const { flag, kind, choices = {}, needs, le = 0 } = setting;
  const other = {
    number: Math.min(le, 1e9),
    whole: Math.min(le, 1e9),
    switch: !setting.default,
    choice: Object.keys(choices).at(-1) ?? "",
    slots: "0140482",
  }[kind];
  const before = { ...values, ...(needs && { [needs]: 1 }) };
  const [was, now] = [toSettings(before), toSettings({ ...before, [flag]: other })];
  const changed = DECLARED.filter((each) => isChanged(each, now) !== isChanged(each, was));
  expect(changed).toEqual([setting]);
});

test("a field that is greyed out is not sent, nor held against the planner", () => {
  const ticked = { ...values, "--free-order": true, "--time-in-port": true, "--move-time": "" };
  expect(faults(ticked)).toEqual({});
  expect(toSettings(ticked).time_in_port_objective).toBe(false);
  expect(toSettings({ ...ticked, "--cranes": 2 }).limits.free_order).toBe(false);
});

test("slots may be written with a two-digit bay", () => {
  const { limits } = toSettings({ ...values, "--block": "140482, 0020102;" });
  expect(limits.blocked_slots).toEqual(["0140482", "0020102"]);
});

test("each fault is named at its field", () => {
  const typed = {
    "--max-heel": "",
    "--cranes": 13,
    "--min-gm": 2,
    "--max-gm": 1,
    "--block": "b14",
  };
  expect(faults({ ...values, ...typed })).toEqual({
    "--max-heel": "Give a value",
    "--cranes": "From 1 to 12",
    "--max-gm": "Below the least GM",
    "--block": "b14 is not a slot. Write bay, row, tier: 0140482",
  });
});

test("the history names only what differs from the defaults", () => {
  expect(describeSettings(DEFAULTS)).toBe("60 s");
  const typed = { "--min-gm": 0, "--gm-margin": 0.5, "--no-ballast": false, "--cranes": 2 };
  expect(describeSettings(toSettings({ ...values, ...typed }))).toBe(
    "60 s, least GM 0 m, GM margin 0.5 m, change ballast: no, quay cranes 2",
  );
});
