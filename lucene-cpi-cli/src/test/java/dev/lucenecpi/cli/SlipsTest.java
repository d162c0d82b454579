package dev.lucenecpi.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A slip gets one hint and changes no result. What only looks like one gets none. */
public class SlipsTest extends CliTestCase {
  private static final Result NOTHING = new Result(1, "", "");

  public void testBackslash() throws IOException {
    Path paths = file("D:\\Work\\notes.txt", "E:\\_old", "attempt", "C:\\temp", "what?");
    Result result = search("D:\\Work\\*", paths).assertHint("backslash", "'D:\\\\Work\\\\*'");
    assertEquals(new Result(1, "", result.err()), result);
    search("E:\\*", paths).assertHint("'E:\\\\*'");
    search("--regexp", "D:\\Work.*", paths).assertHint("'D:\\\\Work.*'");
    assertEquals(
        List.of("C:\\temp", "attempt"), search("*\\temp*", paths).assertHint("backslash").lines());
  }

  public void testBackslashThatIsMeant() throws IOException {
    Path paths = file("D:\\Work\\notes.txt", "what?");
    assertEquals(new Result(0, "D:\\Work\\notes.txt\n", ""), search("D:\\\\Work\\\\*", paths));
    assertEquals(new Result(0, "what?\n", ""), search("*\\?", paths));
    assertEquals(NOTHING, search("D:\\\\Play\\\\*", paths));
    assertEquals(NOTHING, search("who\\?", paths));
    assertEquals(NOTHING, search("--regexp", "\\d+\\.txt", paths));
  }

  public void testAnchors() throws IOException {
    Path terms = file("abc");
    Result result = search("--regexp", "^a.*c$", terms).assertHint("whole term", "no anchors");
    assertEquals(new Result(1, "", result.err()), result);
    search("--regexp", "-i", "-e", "^A.*", "-e", ".*C$", terms).assertHint("'^A.*'");
    search("--regexp", "-e", "a.*", "-e", ".*c$", terms).assertSuccess().assertHint("'.*c$'");
  }

  public void testAnchorsThatAreMeant() throws IOException {
    Path terms = file("US$", "^up");
    assertEquals(new Result(0, "US$\n^up\n", ""), search("--regexp", "^.*|.*$", terms));
    assertEquals(NOTHING, search("--regexp", "CA\\$", terms));
    assertEquals(NOTHING, search("--regexp", "[^a]", terms));
    assertEquals(NOTHING, search("^a*c$", terms));
  }

  public void testOtherSyntax() throws IOException {
    Path terms = file("a.pdf", "notes");
    Result result = search(".*pdf", terms).assertHint("'.*pdf'", "add --regexp");
    assertEquals(new Result(1, "", result.err()), result);
    search("-i", "[A-C].PDF", terms).assertHint("add --regexp");
    search("notes|memos", terms).assertHint("add --regexp");
    result = search("--regexp", "*.pdf", terms).assertHint("'*.pdf'", "leave out --regexp");
    assertEquals(new Result(1, "", result.err()), result);
  }

  public void testSyntaxThatIsMeant() throws IOException {
    Path terms = file(".profile", "notes");
    assertEquals(new Result(0, ".profile\n", ""), search(".*", terms));
    assertEquals(NOTHING, search("notes.*", terms));
    assertEquals(NOTHING, search(".*rc", terms));
    assertEquals(NOTHING, search(".*(", terms));
    assertEquals(NOTHING, search("--regexp", "*.pdf", terms));
  }

  public void testExportWithoutAColumn() throws IOException {
    Result result =
        search("*.pdf", file("id,url", "1,a.pdf")).assertHint("--column", "'id', 'url'");
    assertEquals(new Result(0, "1,a.pdf\n", result.err()), result);
    search("*.pdf", file("{\"id\": 1, \"url\": \"a.pdf\"}")).assertHint("--column", "'id', 'url'");
    Path named = Files.writeString(work.resolve("people.CSV"), "Staff\nfirst;last\nAda;King\n");
    search("*", named).assertHint("'first', 'last'");
  }

  public void testTextThatIsNoExport() throws IOException {
    for (Path text :
        List.of(
            file("http://a/1,2", "http://b/3,4"),
            file("King, Ada", "Turing, Alan", "O'Neil, Cathy"),
            file("hat,hip", "1,2,3", "4"),
            file("{\"a\": b} is no JSON", "{c}"),
            Files.writeString(work.resolve("words.csv"), "hat\nhip\nhop, hot\n"))) {
      assertEquals(NOTHING, search("none", text));
    }
  }
}
