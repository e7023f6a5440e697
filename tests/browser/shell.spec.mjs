import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import axe from "axe-core";
import { button, expect, handIn, open, rateCard, test, turnOffWebGL } from "./fixtures.mjs";

test.use({ deviceScaleFactor: 2 });

const SCREENS = [
  "",
  "?rulebook=sea",
  "session",
  "practise",
  "cards",
  "build",
  "build?level=order",
  "build?level=blanks",
  "build?level=free",
  "exam",
  "reference",
  "reference?procedure=distress",
  "reference?topic=sheets",
  "progress",
  "settings",
  "cards?topic=theory",
  "radio",
  "radio?task=list",
  "radio?task=lock&rulebook=inland",
  "listen",
  "listen?drill=position",
  "exam?kind=practical",
  "packs",
  "cards?pack=../packs/school.json",
  "share",
  "print",
  "path",
  "mistakes",
  "search?q=alarm",
  "test-out",
  "lesson?id=sea-distress",
  "drill",
  "voice",
  "teach",
  "examiner",
  "task-cards",
  "result",
  "class",
  "start?course=ubi",
  "reference?topic=pictures",
];

test("the list of screens has every route", () => {
  const [table] = /kRoutes\[\] = \{.*?\};/s.exec(readFileSync("src/ui/app/routes.cpp", "utf8"));
  const routes = [...table.matchAll(/\{"([\w-]+)"/g)].map((match) => match[1]);
  expect(SCREENS.map((screen) => screen.split("?")[0])).toEqual(expect.arrayContaining(routes));
});

const seriousFindings = (page) =>
  page.evaluate(async () =>
    (await axe.run()).violations
      .filter(({ impact }) => /serious|critical/.test(impact))
      .map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
  );

test("no screen has a serious axe finding, a small target or an overflow, in German at 320 px", async ({
  page,
  host,
}) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await open(page, host.site);
  await page.evaluate(axe.source);
  for (const screen of SCREENS) {
    await page.goto(`${host.site}#/${screen}${screen.includes("?") ? "&" : "?"}lang=de`);
    await expect(page.locator("html")).toHaveAttribute("lang", "de");
    await expect(page.getByText("Wird geladen")).toHaveCount(0);
    expect(await seriousFindings(page), screen).toEqual([]);
    const boxes = await page
      .locator(".control, .field")
      .evaluateAll((all) => all.map((element) => element.getBoundingClientRect().toJSON()));
    expect(
      boxes.filter((box) => box.height < 44 || box.width < 44 || box.left < -1 || box.right > 321),
      screen,
    ).toEqual([]);
  }
});

test("no exam, result or radio menu has a serious axe finding", async ({ page, host }) => {
  await open(page, `${host.site}#/radio`);
  await page.evaluate(axe.source);
  for (const name of ["MENU", "ENT"]) await button(page, name).click();
  expect(await seriousFindings(page)).toEqual([]);
  for (const kind of ["calls", "practical", "theory", "dictation"]) {
    await page.goto(`${host.site}#/exam?kind=${kind}`);
    await button(page, "Start exam").click();
    await expect(page.getByRole("timer")).toBeVisible();
    expect(await seriousFindings(page), kind).toEqual([]);
    await handIn(page);
    expect(await seriousFindings(page), kind).toEqual([]);
  }
});

test("a drag scrolls the page and presses nothing", async ({ page, context, host }) => {
  await open(page, `${host.site}#/reference`);
  const session = await context.newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", { x: 180, y: 520 });
  for (let y = 500; y >= 200; y -= 50) await touch("touchMove", { x: 180, y });
  await touch("touchEnd");
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(150);
  expect(page.url()).toMatch(/#\/reference$/);
});

test("the focused field and Transmit stay above an on-screen keyboard", async ({ page, host }) => {
  await open(page, `${host.site}#/build?level=blanks&seed=7`);
  await page.getByRole("textbox").last().tap();
  await page.setViewportSize({ width: 360, height: 380 });
  await expect(button(page, "Transmit")).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole("textbox").last()).toBeInViewport({ ratio: 1 });
});

test("after one visit it works offline, and it asks no other origin for anything", async ({ page, context, host }) => {
  const urls = [];
  context.on("request", (request) => urls.push(request.url()));
  await open(page, host.site);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  host.close();
  await open(page, `${host.site}#/cards`);
  await rateCard(page);
  await open(page, `${host.site}#/exam?kind=theory`);
  await button(page, "Start exam").click();
  await expect(page.getByRole("radio")).toHaveCount(4);
  expect(urls.filter((url) => !url.startsWith(host.site))).toEqual([]);
  expect(await context.cookies()).toEqual([]);
});

test("an update arrives as a whole, and waits for a running exam", async ({ page, host }) => {
  await open(page, `${host.site}#/exam`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await button(page, "Start exam").click();
  const version = () => page.locator("html").getAttribute("data-version");
  const old = await version();
  host.intercept = (path, response) => {
    const name = path.replace("/club/", "").replace("0123456789", old) || "index.html";
    if (!/index\.html|sw\.js|\.[0-9a-f]{10}\./.test(name)) return false;
    const bytes = readFileSync(`dist/${name}`);
    response.setHeader(
      "Content-Type",
      { js: "text/javascript", html: "text/html", css: "text/css" }[name.split(".").at(-1)] ??
        "application/octet-stream",
    );
    response.end(/index\.html|sw\.js|loader/.test(name) ? bytes.toString().replaceAll(old, "0123456789") : bytes);
    return true;
  };
  await page.evaluate(async () => {
    const changed = new Promise((done) => navigator.serviceWorker.addEventListener("controllerchange", done));
    await (await navigator.serviceWorker.ready).update();
    await changed;
  });
  await page.reload();
  expect(await version()).toBe(old);
  await button(page, "Hand in").click();
  await button(page, "Yes, hand in").click();
  await expect.poll(() => page.reload().then(version)).toBe("0123456789");
  await expect(page.getByRole("status")).toHaveText(/^Not passed/);
});

test("a failed download is explained, and a wrong media type does no harm", async ({ page, host }) => {
  host.intercept = (path, response) => path.endsWith(".wasm") && Boolean(response.writeHead(503).end());
  await page.goto(`${host.site}#/cards`);
  await expect(page.getByText("could not be downloaded")).toBeVisible();
  host.intercept = (path, response) =>
    path.endsWith(".wasm") &&
    Boolean(response.writeHead(200, { "Content-Type": "text/plain" }).end(readFileSync(path.replace("/club", "dist"))));
  await button(page, "Reload").click();
  await rateCard(page);
});

test("a part that cannot be downloaded is explained, and can be tried again", async ({ page, host }) => {
  const refuse = (pattern) => (path, response) => pattern.test(path) && Boolean(response.writeHead(503).end());
  host.intercept = refuse(/code-|(?<!first)-data|sw\.js/);
  await open(page, `${host.site}#/radio`);
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  // The set shows without the marker, but takes no call until that has come too.
  host.intercept = refuse(/marker-data|sw\.js/);
  await button(page, "Try again").click();
  await button(page, "MENU").click();
  await expect(button(page, "Try again")).toBeVisible();
  host.intercept = refuse(/sw\.js/);
  await button(page, "Try again").click();
  await expect(button(page, "PTT")).toBeEnabled();
});

test("every screen opens from a cold link, with all of its text", async ({ page, host }) => {
  test.slow();
  // WebGL in software would take most of the time.
  await turnOffWebGL(page);
  host.intercept = (path, response) => path.endsWith("sw.js") && Boolean(response.writeHead(404).end());
  const keys = readdirSync("data/text").flatMap((name) => Object.keys(JSON.parse(readFileSync(`data/text/${name}`))));
  for (const screen of SCREENS) {
    await open(page, `${host.site}#/${screen}`);
    const words = (await page.locator("main").innerText()).split(/[^\w.-]+/);
    expect(
      words.filter((word) => keys.includes(word)),
      screen,
    ).toEqual([]);
    await expect(page.locator("#splash"), screen).toBeHidden();
  }
});

test("a lost WebGL context shows the HTML controls until it is restored", async ({ page, host }) => {
  await open(page, `${host.site}#/cards`);
  const extension = await page.evaluateHandle(() =>
    document.querySelector("canvas").getContext("webgl").getExtension("WEBGL_lose_context"),
  );
  await extension.evaluate((loser) => loser.loseContext());
  await expect(page.locator("html")).toHaveClass(/plain/);
  await rateCard(page);
  await extension.evaluate((loser) => loser.restoreContext());
  await expect(page.locator("html")).not.toHaveClass(/plain/);
  await rateCard(page);
});

test("without WebGL the HTML controls are the interface", async ({ page, host }) => {
  await turnOffWebGL(page);
  await open(page, `${host.site}#/cards`);
  await expect(button(page, "Show answer")).toHaveCSS("color", "rgb(255, 255, 255)");
  await rateCard(page);
});

test("an abort is explained, and nothing is lost", async ({ page, host }) => {
  await open(page, `${host.site}#/cards`);
  await rateCard(page);
  await page.evaluate(() => Object.assign(crypto, { getRandomValues: null }));
  await rateCard(page);
  await expect(page.getByText("An error has stopped the trainer")).toBeVisible();
  await open(page, `${host.site}#/progress`);
  await expect(page.getByText("Entries saved: 1.")).toBeAttached();
});

test("opened as a file, it says how to serve it", async ({ page }) => {
  await page.goto(`file://${resolve("dist/index.html")}`);
  await expect(page.getByText("needs a web server")).toBeVisible();
});

test("composed and pasted text arrives whole, through a rotation and a new pixel ratio", async ({
  page,
  context,
  host,
}) => {
  await open(page, `${host.site}#/build?level=free&seed=7`);
  const session = await context.newCDPSession(page);
  await page.getByRole("textbox").tap();
  await page.keyboard.insertText("Möwe <b>%s</b> S");
  await session.send("Input.imeSetComposition", { text: "´", selectionStart: 1, selectionEnd: 1 });
  await session.send("Input.insertText", { text: "É" });
  await session.send("Emulation.setDeviceMetricsOverride", {
    width: 740,
    height: 360,
    deviceScaleFactor: 1.5,
    mobile: true,
  });
  await expect(page.locator("#canvas")).toHaveJSProperty("width", 1110);
  await expect(page.getByRole("textbox")).toHaveValue("Möwe <b>%s</b> SÉ");
  await page.keyboard.press("Control+Enter");
  await expect(page.getByText("<b>%s</b>")).toBeAttached();
});

test("the keyboard alone reaches a task, with a visible focus", async ({ page, host }) => {
  await open(page, host.site);
  await page.keyboard.press("Tab");
  await expect(button(page, "SRC")).toHaveCSS("outline-width", "3px");
  await page.keyboard.press("Enter");
  await button(page, "I have no date yet").press("Enter");
  await expect(page.getByRole("heading", { level: 1, name: "Your first radio check" })).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(button(page, "Next line")).toBeVisible();
});

test("colours and motion follow the system, and they and the text size can be set", async ({ page, host }) => {
  await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
  await open(page, `${host.site}#/settings`);
  await expect(page.locator("html.still")).toHaveCSS("color-scheme", "dark");
  for (const name of ["Light", "Normal", "200%"]) await page.getByRole("radio", { name }).click();
  await page.reload();
  await expect(page.locator("html:not(.still)")).toHaveCSS("color-scheme", "light");
  await expect(page.getByRole("textbox", { name: "MMSI" })).toHaveCSS("font-size", "34px");
});

test("one's own boat is checked, and then appears in the tasks", async ({ page, host }) => {
  await open(page, `${host.site}#/settings`);
  await page.getByRole("textbox", { name: "Name" }).fill("Möwe 2");
  await page.getByRole("textbox", { name: "MMSI" }).fill("2110");
  await expect(page.getByRole("status")).toContainText("nine digits");
  await page.getByRole("textbox", { name: "MMSI" }).fill("211234560");
  await open(page, `${host.site}#/build?level=free`);
  await expect(page.getByText("Sailing yacht Möwe 2")).toBeVisible();
});
