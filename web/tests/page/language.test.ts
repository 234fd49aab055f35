import { expect, test } from "vitest";
import { BLUE, inBrowser, RED, soon, TABLET } from "../harness/ide";

const AWAIT_CLICK =
  'hideturtle setpencolor "#ff0000 setpensize 20 print "ready\nuntil [buttonp] []\npenup setpos mousepos pendown forward 0.1';

inBrowser((visit) => {
  test("a program reads words, keys and the mouse", async () => {
    const ide = await visit();
    const { keyboard, mouse } = ide.page;
    await ide.start('print [Your name?]\nprint sentence [Hello,] readword\nprint word readchar "!');
    await ide.text(".prompt .note").toContain("Type your answer");
    await keyboard.type("Ada\n");
    await ide.text(".prompt .note").toBe("Press a key.");
    await ide.press("k");
    await ide.output.toBe("Your name?\nAda\nHello, Ada\nk!");

    await ide.start('print "ready until [keyp] [] print readchar');
    await ide.output.toBe("ready");
    await ide.press("ArrowLeft");
    await ide.output.toBe("ready\n←");

    await ide.start(AWAIT_CLICK);
    await ide.output.toBe("ready");
    await mouse.move(250, 300);
    await mouse.down();
    const dot = await ide.whereIs(RED);
    await mouse.up();
    expect(Math.hypot(dot.x - 250, dot.y - 300)).toBeLessThan(3);
  });

  test("a finger is the mouse, and picks strokes", async () => {
    const ide = await visit(TABLET);
    await ide.start(AWAIT_CLICK);
    await ide.output.toBe("ready");
    const touch = await ide.page.context().newCDPSession(ide.page);
    await touch.send("Input.dispatchTouchEvent", {
      type: "touchStart",
      touchPoints: [{ x: 300, y: 300 }],
    });
    const dot = await ide.whereIs(RED);
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    expect(Math.hypot(dot.x - 300, dot.y - 300)).toBeLessThan(3);
    await ide.until("idle");
    await ide.page.touchscreen.tap(300, 300);
    await ide.text(".instruction").toBe("forward 0.1");

    const fingers = (apart: number) => [
      { x: 500 - apart, y: 200, id: 1 },
      { x: 500 + apart, y: 200, id: 2 },
    ];
    await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(40) });
    await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: fingers(80) });
    await ide.text(".zoom").toBe("200%");
  });

  test("many turtles, labels, text colours and fonts", async () => {
    const ide = await visit();
    await ide.run(`setturtle 1 setpencolor "#ff0000 setpensize 9 right 90
setturtle 2 setpencolor "#0000ff setlabelheight 90 label "Hi
setturtle 1 forward 200
settextcolor [100 0 0] [100 100 0] settextsize 20 setfont "serif print "red`);
    await ide.pixels(RED).toBeGreaterThan(500);
    await ide.pixels(BLUE).toBeGreaterThan(100);
    const look = await ide.page.locator(".lines span").evaluate((span) => {
      const { color, backgroundColor, fontSize, fontFamily } = getComputedStyle(span);
      return [color, backgroundColor, Math.round(parseFloat(fontSize)), fontFamily.split(",")[0]];
    });
    expect(look).toEqual(["rgb(255, 0, 0)", "rgb(255, 255, 0)", 27, "serif"]);
  });

  test("EDIT changes a procedure", async () => {
    const ide = await visit();
    await ide.start('to greet\nprint "old\nend\nedit "greet\ngreet');
    await ide.text("dialog .cm-line").toContain('print "old');
    await ide.press("Control+a");
    await ide.page.keyboard.insertText('to greet\nprint "new\nend');
    await ide.click("Save");
    await ide.output.toMatch(/new$/);
  });

  test("the file words use the project's own files, which outlive a reload", async () => {
    const ide = await visit();
    await ide.run('openwrite "note setwrite "note print [kept safe] setwrite [] close "note');
    await ide.click("Files of this project");
    await ide.text("dialog .rows").toContain("note10 bytes");
    await ide.upload("Add files", "tools.logo", Buffer.from('to tool\nprint "tool\nend'));
    await ide.text("dialog .rows").toContain("tools.logo");
    await ide.reload();
    await ide.run('load "tools.logo tool openread "note setread "note print readlist');
    await ide.output.toBe("tool\nkept safe");

    await ide.click("Projects");
    await ide.click("New project");
    await ide.run('print filep "note');
    await ide.output.toBe("false");
  });

  test("printed text, labels and errors never become HTML", async () => {
    const ide = await visit();
    const markup = "<img src=x onerror=alert(1)><b>bold</b>";
    await ide.field("Project name").fill(markup);
    await ide.run(`print "|${markup}| label "|${markup}| forward "|${markup}|`);
    await ide.output.toContain(markup);
    await ide.text(".error-note").toContain(markup);
    await ide.click("Projects");
    await ide.text("dialog strong").toBe(markup);
    await soon(() => ide.page.locator("img[src=x], b:text-is('bold')").count()).toBe(0);
  });
});
