import java.nio.file.*;
import net.sourceforge.plantuml.SourceStringReader;
import net.sourceforge.plantuml.cucadiagram.*;

/** Prints what PlantUML itself makes of each file, a fact on a line. Its XMI export leaves too much out. */
public class PlantUmlFacts {
  public static void main(String[] files) throws Exception {
    for (String file : files) {
      print("file");
      var parsed = new SourceStringReader(Files.readString(Path.of(file))).getBlocks().get(0).getDiagram();
      if (!(parsed instanceof CucaDiagram diagram)) {
        print("error", parsed.getWarningOrError());
        continue;
      }
      for (ILeaf leaf : diagram.getLeafsvalues()) {
        if (!leaf.getLeafType().isLikeClass()) continue;
        print("class", nameOf(leaf), leaf.getLeafType());
        for (Member member : leaf.getBodier().getFieldsToDisplay()) print("field", member.getDisplay(false));
        for (Member member : leaf.getBodier().getMethodsToDisplay()) print("method", member.getDisplay(false));
      }
      for (Link link : diagram.getLinks()) {
        var ends = new IEntity[] {link.getEntity1(), link.getEntity2()};
        if (link.isInvis() || !isClass(ends[0]) || !isClass(ends[1])) continue;
        // The second decoration is the one at the first end.
        print("link", nameOf(ends[0]), link.getType().getDecor2(), link.getQualifier1(),
            nameOf(ends[1]), link.getType().getDecor1(), link.getQualifier2());
      }
    }
  }

  static boolean isClass(IEntity entity) {
    return !entity.isGroup() && entity.getLeafType().isLikeClass();
  }

  static String nameOf(IEntity entity) {
    return entity.getDisplay().get(0).toString();
  }

  static void print(Object... fields) {
    System.out.println(String.join("\t", java.util.Arrays.stream(fields).map(it -> it == null ? "" : it.toString()).toList()));
  }
}
