import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "ccmar";
import {
  control,
  CORNERS,
  countPixels,
  drag,
  drawTriangle,
  enter,
  eventually,
  instanceOf,
  menu,
  openExample,
  press,
  sees,
  total,
} from "./actions.js";
import { useSite } from "./harness.js";

const site = useSite();
const { a, b, c } = CORNERS;
const between = (p, q) => [(p[0] + q[0]) / 2, (p[1] + q[1]) / 2];
const linksOf = async (page) =>
  (await instanceOf(page)).links.map(({ kind, from, to }) => `${from}${kind === "arc" ? ">" : "-"}${to}`).join(" ");
const positionsOf = async (page) =>
  Object.fromEntries((await instanceOf(page)).vertices.map(({ id, x, y }) => [id, [x, y]]));

async function triangleWithRivals() {
  const page = await site.open();
  await drawTriangle(page);
  await press(page, "Agent");
  await drag(page, a, b);
  await drag(page, b, a);
  await press(page, "Select");
  return page;
}

test("links are switched, reversed, edited in place and deleted, and costs follow", async () => {
  const page = await triangleWithRivals();
  assert.deepEqual([await linksOf(page), await total(page)], ["a-b b-c c-a", 1]);
  await enter(page, "Count", "3");
  await page.mouse.dblclick(...between(a, b));
  for (const key of ["5", "Tab", "7", "Enter"]) await page.keyboard.press(key);
  assert.deepEqual((await instanceOf(page)).links[0], { kind: "edge", from: "a", to: "b", weight: 5, length: 7 });
  assert.equal(await total(page), 15);
  await enter(page, "Weight", "2.5");
  await sees(page, "Weight must be a whole number");
  assert.equal(await control(page, "Weight", "textbox").inputValue(), "5");
  await press(page, "Dismiss");

  await press(page, "Make arc");
  await page.keyboard.press("r");
  assert.equal(await linksOf(page), "b>a b-c c-a");
  await page.mouse.click(...between(b, c));
  await page.keyboard.press("Delete");
  await sees(page, "Agent 1, a → b, has no route");
  assert.ok(
    (await countPixels(page, (r, g, b) => r > 180 && g < 70 && b < 70, { x: 130, y: 60, width: 780, height: 500 })) >
      1000,
  );

  await page.mouse.dblclick(...c);
  await page.keyboard.type("倉庫\n");
  assert.equal(await linksOf(page), "b>a 倉庫-a");
});

test("every change is undone and redone, a dynamics step included", async () => {
  const page = await triangleWithRivals();
  const history = [await instanceOf(page)];
  for (const change of [
    () => press(page, "Step"),
    () => drag(page, c, [300, 300]),
    () => page.keyboard.press("ArrowRight"),
    () => page.mouse.dblclick(800, 200),
    () => menu(page, "Edit", "Tidy layout"),
    () => openExample(page, "The triangle"),
  ]) {
    await change();
    history.push(await instanceOf(page));
    assert.notDeepEqual(history.at(-1), history.at(-2), String(change));
  }
  for (const [key, expected] of [
    ["Control+z", history.slice(0, -1).reverse()],
    ["Control+Shift+z", history.slice(1)],
  ]) {
    for (const instance of expected) {
      await page.keyboard.press(key);
      assert.deepEqual(await instanceOf(page), instance);
    }
  }
});

test("a box selects several vertices, which move, snap, copy and paste together", async () => {
  const page = await triangleWithRivals();
  const before = await positionsOf(page);
  await page.keyboard.press("Escape");
  await page.keyboard.down("Shift");
  await drag(page, [450, 90], [800, 500]);
  await page.keyboard.up("Shift");
  await sees(page, "Selected: 2 items");
  await page.keyboard.press("g");
  await drag(page, a, [563, 171]);
  const after = await positionsOf(page);
  assert.deepEqual([Math.abs(after.a[0] % 40), Math.abs(after.a[1] % 40), after.c], [0, 0, before.c]);
  assert.equal(after.b[0] - before.b[0], after.a[0] - before.a[0]);

  await page.keyboard.press("Control+c");
  await page.keyboard.press("Control+v");
  await eventually(async () => (await linksOf(page)) === "a-b b-c c-a d-e");
  assert.equal(await total(page), 2);
});

test("the wheel zooms about the pointer, a drag pans, and F fits again", async () => {
  const page = await triangleWithRivals();
  const selectedAt = async (point) => {
    await page.keyboard.press("Escape");
    await page.mouse.click(...point);
    return (await page.getByText(/^Selected: /).allTextContents()).join();
  };
  await page.mouse.move(...a);
  await page.mouse.wheel(0, Math.log(1.5) * 500);
  assert.equal(await selectedAt([a[0] + 200 / 1.5, a[1] + 300 / 1.5]), "Selected: vertex b");
  await drag(page, [200, 500], [300, 520]);
  assert.equal(await selectedAt([a[0] + 100, a[1] + 20]), "Selected: vertex a");
  await drag(page, [200, 500], [900, 100]);
  const rims = () =>
    countPixels(page, (r, g, b) => r < 70 && g < 80 && b < 95, { x: 130, y: 60, width: 780, height: 490 });
  const offScreen = await rims();
  await page.keyboard.press("f");
  assert.ok((await rims()) > offScreen + 300);
});

test("parallel links are drawn apart and can each be picked", async () => {
  const page = await site.open();
  await drawTriangle(page);
  await press(page, "Arc");
  await drag(page, c, b);
  await press(page, "Select");
  const picked = [];
  for (const aside of [-36, 36]) {
    await page.mouse.click(520, 450 + aside);
    picked.push(await page.getByText(/^Selected: /).textContent());
  }
  assert.deepEqual(picked.sort(), ["Selected: arc c → b", "Selected: edge b – c"]);
});

test("a route is changed by hand, with its price shown first", async () => {
  const page = await triangleWithRivals();
  await press(page, "Change route");
  await page.mouse.move(...a);
  await sees(page, "agent 2 would pay 1, with 1 meeting");
  await page.mouse.click(...c);
  await sees(page, "agent 2 would pay 0, with 0 meetings");
  await page.mouse.click(...a);
  await sees(page, "you changed agent 2's route");
  assert.deepEqual((await instanceOf(page)).routes[1].vertices, ["b", "c", "a"]);
});

test("the text is in step with the canvas both ways, and loses nothing", async () => {
  const page = await triangleWithRivals();
  await page.mouse.click(...between(b, c));
  await enter(page, "Length", "9");
  await press(page, "Step");
  const before = await instanceOf(page);
  await press(page, "Text", "tab");
  const area = control(page, "Instance as text", "textbox");
  const typed = "a -- b\nb -- c\nc -- a\nagent a b\nagent b a\n";
  assert.deepEqual([await area.evaluate((element) => element.tagName), await area.inputValue()], ["TEXTAREA", typed]);

  await area.press("Control+a");
  await page.keyboard.press("Backspace");
  await page.keyboard.type(`${typed}# mine\n`);
  assert.deepEqual(await instanceOf(page), before);
  await page.keyboard.type("c -> ");
  await sees(page, "line 7: the link's second end is missing");
  assert.deepEqual(await instanceOf(page), before);
  await page.keyboard.type("d");
  assert.equal(await linksOf(page), "a-b b-c c-a c>d");
  assert.equal(check(await instanceOf(page)).cost, 0);
  assert.match(await area.inputValue(), /# mine/);

  await press(page, "Vertex");
  await page.mouse.click(880, 90);
  assert.match(await area.inputValue(), /c -> d\nvertex e\n/);
});
