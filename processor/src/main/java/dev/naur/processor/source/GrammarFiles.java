package dev.naur.processor.source;

import dev.naur.grammar.internal.model.ProblemCode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.annotation.processing.Filer;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Finds and decodes grammar files. */
final class GrammarFiles {
  /** Sources first, which Gradle has on the processor path: a built copy may be stale. */
  private static final List<StandardLocation> LOCATIONS =
      List.of(
          StandardLocation.SOURCE_PATH,
          StandardLocation.MODULE_SOURCE_PATH,
          StandardLocation.ANNOTATION_PROCESSOR_PATH,
          StandardLocation.CLASS_OUTPUT,
          StandardLocation.CLASS_PATH);

  private GrammarFiles() {}

  /** The content of a resource of the interface's package, or null after reporting why not. */
  static @Nullable String read(ReadContext context, TypeElement type, String name) {
    String folder = context.elements().getPackageOf(type).getQualifiedName().toString();
    String path = folder.isEmpty() ? name : folder.replace('.', '/') + "/" + name;
    String mistake =
        "cannot find the grammar file "
            + name
            + "\nLooked for "
            + path
            + " on the source path, the processor path and the class path, and among the built"
            + " resources. With Maven, save it as src/main/resources/"
            + path
            + ". With Gradle, also add annotationProcessor files('src/main/resources') to the"
            + " dependencies.";
    if (name.startsWith("/") || name.startsWith("./") || name.contains("../")) {
      mistake =
          "cannot find the grammar file "
              + name
              + "\nIt must be in the interface's package or below it. Name it from there, without a leading /, ./ or ../";
    }
    for (StandardLocation location : LOCATIONS) {
      byte[] bytes = bytes(context, type, location, name);
      if (bytes == null) {
        continue;
      }
      try {
        return decode(bytes);
      } catch (CharacterCodingException e) {
        mistake = "the grammar file " + name + " is not in UTF-8\nSave it in that encoding.";
        break;
      }
    }
    context.report(ProblemCode.UNREADABLE_GRAMMAR, mistake, context.whole(type));
    return null;
  }

  private static byte @Nullable [] bytes(
      ReadContext context, TypeElement type, StandardLocation location, String name) {
    String folder = context.elements().getPackageOf(type).getQualifiedName().toString();
    ModuleElement module = context.elements().getModuleOf(type);
    if (location.isModuleOrientedLocation() && module != null) {
      folder = module.getQualifiedName() + "/" + folder;
    }
    Filer filer = context.environment().getFiler();
    try (InputStream in = filer.getResource(location, folder, name).openInputStream()) {
      return in.readAllBytes();
    } catch (IOException | RuntimeException e) {
      // Compilers throw all kinds of exception for a location that is not set.
      return null;
    }
  }

  private static String decode(byte[] bytes) throws CharacterCodingException {
    int mark = bytes.length < 2 ? 0 : ((bytes[0] & 0xff) << 8) | (bytes[1] & 0xff);
    Charset charset =
        mark == 0xfeff || mark == 0xfffe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    // The generated class holds the text, and must not depend on how it was checked out.
    return (text.startsWith("\uFEFF") ? text.substring(1) : text).replace("\r\n", "\n");
  }
}
