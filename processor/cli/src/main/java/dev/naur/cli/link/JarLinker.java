package dev.naur.cli.link;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Rewrites a jar so that it starts sooner: its classes are linked, and nothing is compressed. */
public final class JarLinker {
  /** The same for all entries, so that the jar is reproducible. */
  private static final LocalDateTime TIME = LocalDateTime.of(2026, 1, 1, 0, 0);

  private JarLinker() {}

  /** Takes the path of the jar. */
  public static void main(String[] args) throws IOException {
    Path jar = Path.of(args[0]);
    write(link(read(jar)), jar);
  }

  /** Takes the contents of files by their names, and gives those and the classes of the lambdas. */
  private static Map<String, byte[]> link(Map<String, byte[]> files) {
    Lambdas lambdas = new Lambdas();
    Map<String, byte[]> linked = new LinkedHashMap<>();
    files.forEach(
        (name, bytes) -> {
          boolean isOurs = name.startsWith("dev/naur/") && name.endsWith(".class");
          linked.put(name, isOurs ? link(bytes, lambdas) : bytes);
        });
    for (ClassNode dispatcher : lambdas.classes()) {
      if (linked.put(dispatcher.name + ".class", bytes(dispatcher)) != null) {
        throw new IllegalStateException("the jar has " + dispatcher.name + " already");
      }
    }
    return linked;
  }

  /** A call site of any other kind stays as it is. */
  private static byte[] link(byte[] bytes, Lambdas lambdas) {
    ClassNode host = new ClassNode();
    new ClassReader(bytes).accept(host, 0);
    // The classes of the lambdas are in another package.
    host.access |= Opcodes.ACC_PUBLIC;
    for (MethodNode method : List.copyOf(host.methods)) {
      method.localVariables = null;
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site) {
          if (Lambdas.isLambda(site)) {
            method.instructions.set(site, lambdas.link(site, host));
          } else if (RecordMethods.isComparison(site)) {
            RecordMethods.rewrite(method, site, host);
          }
        }
      }
    }
    return bytes(host);
  }

  private static byte[] bytes(ClassNode type) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }

  private static Map<String, byte[]> read(Path jar) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    try (ZipInputStream in = new ZipInputStream(Files.newInputStream(jar))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        files.put(entry.getName(), in.readAllBytes());
      }
    }
    return files;
  }

  private static void write(Map<String, byte[]> files, Path jar) throws IOException {
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        CRC32 checksum = new CRC32();
        checksum.update(file.getValue());
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(file.getValue().length);
        entry.setCrc(checksum.getValue());
        entry.setTimeLocal(TIME);
        out.putNextEntry(entry);
        out.write(file.getValue());
      }
    }
  }
}
