import { expect, test } from "vitest";
import { BOM, readPatterns, utf16le } from "../read/files.fixture.js";

test("rules give their contents, less the negated ones, named by sid", async () => {
  const file = String.raw`# alert tcp any any -> any any (content:"off"; sid:9;)
ipvar HOME_NET any
alert tcp $HOME_NET any -> any [80,8080] (msg:"a; content:\"no\" (b)"; content:"q\"\;\\|00 ff|"; \
  content: ! "absent"; nocase; reference:url,a.example/(x); pcre:"/a\;"b/i"; uricontent:"/u"; sid: 11; rev:1;)
drop http
(
  content:"three",nocase,fast_pattern;
  sid:12
)
alert icmp any any -> any any (itype:8; sid:13;)`;
  const { patterns, names, notices } = await readPatterns(file);
  expect(patterns).toEqual(['q";\\\0\xff', "/u", "three"]);
  expect([...names.values()]).toEqual(["11", "11", "12"]);
  expect(notices).toEqual([
    expect.stringContaining("3 content strings of 3 rules, leaving out 1 negated one and 1 rule with none"),
    expect.stringMatching(/line 5: a content marked nocase.*--ignore-case/),
  ]);
  expect((await readPatterns(file, { format: "lines" })).patterns).toHaveLength(10);
});

const rule = (options, header = "alert tcp any any -> any any") => `${header} (${options})\n`;
const ONE = rule('content:"one"; sid:1;');
const OFF = rule('content:"off"; sid:9;');

test.each([
  `/* local\n${OFF} rules */ ${ONE}`,
  `#BEGIN old\n${OFF}#end of the old\n${ONE}`,
  `#beginning\n${ONE.trim()} # ${OFF}`,
  `${"# licence\n".repeat(20_000)}${ONE}`,
  `/*\n${OFF.repeat(3000)}*/\n${ONE}`,
  `#begin\n${OFF.repeat(3000)}#end\n${ONE}`,
  rule('/* content:"*/*"; */ content /* a */ : /* b */ "one" /* c */; sid:1/* 2 */;'),
  rule('\n  content:"one"; # content:"off";\n#begin\n  content:"off";\n#end\n  sid: # 9\n 1;\n'),
  rule(
    'content:"one"; sid:1;',
    "alert # why\n tcp /* from */ [10.0.0.0/8, !10.1.0.0/16]\n any\n -> any\n any\n",
  ),
  rule('content:"one"; sid:1;', "page_me tcp any any -> any any"),
  rule('content:"one"; sid:1', "page_me http"),
  `ruletype page_me\n{\n type alert\n}\nvar A \\\n b\n${rule('content:"one"; sid:1;', "page_me udp any any <> any 53")}`,
  rule('msg:"# /* 5" disk"; reference:url,a.example/web/*/x#y; content:"one"; sid:1;'),
  rule(`file_meta:id 4, category 'A"; content:"one"; pcre:!"/a;b/"; sid:1;`),
  rule(String.raw`pcre:"/["),]"#\x3b/i"; rem:"content:"; content:"one"; metadata:a (b), c; sid:1;`),
])("rule file %# has one content, however it is saved", async (file) => {
  for (const saved of [file, utf16le(file.replaceAll("\n", "\r\n")), BOM + file.replaceAll("\n", "\r")]) {
    const { patterns, names } = await readPatterns(saved);
    expect([patterns, ...names.values()]).toEqual([["one"], "1"]);
  }
});

test.each([
  [String.raw`\a\b\f\n\r\t\v`, "\x07\b\f\n\r\t\v"],
  [String.raw`\x41\x9z\(\.\:\|`, "A\tz(.:|"],
  ["| 0d0A 0 a |# /* b */;", "\r\n\0\n# /* b */;"],
  ["jo\\\n  in\ned \xc3\xa0", "joined \xc3\xa0"],
])("the content %j is %j", async (spelled, pattern) => {
  expect((await readPatterns(rule(`content:"${spelled}"; sid:1;`))).patterns).toEqual([pattern]);
});

test.each([
  [`/* open\n${OFF}`, "A comment opens"],
  [`#begin\n${OFF}`, "A #begin has no #end"],
  [rule('msg:"a" content:"b"; sid:2;'), "The option msg lacks"],
  [rule('msg:"a; content:"b"; sid:2;'), "The option msg lacks"],
  [rule('flow:established content:"b"; sid:2;'), "The option flow lacks"],
  [rule('content:"a" nocase; sid:2;'), "A content of this rule"],
  [rule('content:"|0g|"; sid:2;'), '"|0g|" is not hex'],
  [rule("metadata:a # b; sid:2;") + OFF, "The option metadata lacks"],
  [`stray words\n${OFF}`, "This is no rule"],
])("%j is refused by its line", async (file, words) => {
  await expect(readPatterns(`${ONE}\n${file}`)).rejects.toThrow(`line 3: ${words}`);
});

test("no-break spaces between a rule's words are spaces", async () => {
  expect((await readPatterns(Buffer.from(ONE.replaceAll(" ", "\u00a0")))).patterns).toEqual(["one"]);
});

test("an include is said not to be followed, and rules that are all disabled are no list", async () => {
  expect((await readPatterns(`include more.rules\n${ONE}`)).notices[0]).toContain('"more.rules"');
  await expect(readPatterns(`# ${OFF}/* ${OFF} */`)).rejects.toThrow("No rule that is in force");
});
