import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_RECORD;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Rewrites the runtime's jar without what neither the JVM nor a user's compiler needs. Names, code
 * and stack maps stay as javac wrote them, so this works on any JDK without reading its classes.
 */
final class Shrink {
  private static final String INTERNAL = "dev/naur/internal/";
  private static final String COMBINATORS = INTERNAL + "graph/Combinator$";

  /** These are public, but no other module needs their members' generic types or nullness. */
  private static final String CALLED_FROM_INSIDE =
      INTERNAL + "(engine/.*|result/.*|support/GraphParser|text/Source|text/TextSpan)";

  private static final String LOOKUP = "java/lang/invoke/MethodHandles$Lookup";
  private static final String RECORD = "java/lang/Record";
  private static final String OBJECT = "java/lang/Object";
  private static final int CONSTANT_UTF8 = 1;

  private Shrink() {}

  public static void main(String[] args) throws IOException {
    Path jar = Path.of(args[0]);
    byte[] small = shrink(jar);
    // A jar that is left alone spares the modules after this one a new compilation.
    if (!Arrays.equals(small, Files.readAllBytes(jar))) {
      Files.write(jar, small);
    }
  }

  private static byte[] shrink(Path jar) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in = new ZipFile(jar.toFile());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        String name = entry.getName();
        if (entry.isDirectory() || name.matches(INTERNAL + ".*/package-info\\.class")) {
          continue;
        }
        byte[] content = in.getInputStream(entry).readAllBytes();
        content = name.matches("dev/.*\\.class") ? shrinkClass(content) : content;
        ZipEntry copy = new ZipEntry(name);
        copy.setTimeLocal(entry.getTimeLocal());
        // The first writing finds the sizes. An entry that knows them needs no trailer.
        try (ZipOutputStream trial = new ZipOutputStream(OutputStream.nullOutputStream())) {
          write(copy, content, trial);
        }
        copy.setCompressedSize(copy.getCompressedSize());
        write(copy, content, out);
      }
    }
    return bytes.toByteArray();
  }

  private static void write(ZipEntry entry, byte[] content, ZipOutputStream out)
      throws IOException {
    out.setLevel(Deflater.BEST_COMPRESSION);
    out.putNextEntry(entry);
    out.write(content);
    out.closeEntry();
  }

  private static byte[] shrinkClass(byte[] bytes) throws IOException {
    ClassNode type = new ClassNode();
    new ClassReader(bytes).accept(type, 0);
    if (type.name.startsWith(COMBINATORS) && type.superName.equals(RECORD)) {
      makePlain(type);
    }
    strip(type);
    return write(type, texts(write(type, new TreeSet<>())));
  }

  private static boolean isVisible(int access) {
    return (access & (ACC_PUBLIC | ACC_PROTECTED)) != 0 && (access & ACC_SYNTHETIC) == 0;
  }

  /** Nothing compares or prints a combinator, and the methods for that are half of its class. */
  private static void makePlain(ClassNode record) {
    record.superName = OBJECT;
    record.access &= ~ACC_RECORD;
    record.recordComponents = null;
    record.methods.removeIf(
        method -> Set.of("equals", "hashCode", "toString").contains(method.name));
    for (MethodNode method : record.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof MethodInsnNode call && call.owner.equals(RECORD)) {
          call.owner = OBJECT;
        }
      }
    }
  }

  private static void strip(ClassNode type) {
    boolean visible = isVisible(type.access) || !type.name.startsWith(INTERNAL);
    type.sourceFile = null;
    type.innerClasses.removeIf(
        inner -> !visible || !isVisible(inner.access) || inner.name.equals(LOOKUP));
    if (!visible) {
      type.signature = null;
      type.outerClass = null;
      type.visibleAnnotations = null;
      type.visibleTypeAnnotations = null;
    }
    boolean called = visible && !type.name.matches(CALLED_FROM_INSIDE);
    type.fields.removeIf(field -> isInlined(field) && !(called && isVisible(field.access)));
    type.fields.forEach(field -> strip(field, called && isVisible(field.access)));
    type.methods.forEach(method -> strip(method, called && isVisible(method.access)));
  }

  /** Whether javac has put the field's value wherever it is used. */
  private static boolean isInlined(FieldNode field) {
    boolean constant = field.value != null && (field.access & ACC_STATIC) != 0;
    return constant && !field.name.equals("serialVersionUID");
  }

  private static void strip(FieldNode field, boolean visible) {
    if (!visible) {
      field.signature = null;
      field.visibleTypeAnnotations = null;
    }
  }

  private static void strip(MethodNode method, boolean visible) {
    method.visibleLocalVariableAnnotations = null;
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      instruction.visibleTypeAnnotations = null;
      if (instruction instanceof LineNumberNode) {
        method.instructions.remove(instruction);
      }
    }
    method.parameters = null;
    if (!visible) {
      method.signature = null;
      method.exceptions.clear();
      method.visibleTypeAnnotations = null;
    }
  }

  /** Begins the constant pool with these texts, which compress better side by side and sorted. */
  private static byte[] write(ClassNode type, SortedSet<String> texts) {
    ClassWriter writer = new ClassWriter(0);
    texts.forEach(writer::newUTF8);
    type.accept(writer);
    return writer.toByteArray();
  }

  /** The texts in the constant pool of a class. */
  private static SortedSet<String> texts(byte[] bytes) throws IOException {
    ClassReader reader = new ClassReader(bytes);
    SortedSet<String> texts = new TreeSet<>();
    for (int i = 1; i < reader.getItemCount(); i++) {
      // An item's offset is just past its tag, or 0 for the second half of a long or a double.
      int offset = reader.getItem(i);
      if (offset > 0 && bytes[offset - 1] == CONSTANT_UTF8) {
        ByteArrayInputStream item = new ByteArrayInputStream(bytes, offset, bytes.length - offset);
        texts.add(new DataInputStream(item).readUTF());
      }
    }
    return texts;
  }
}
