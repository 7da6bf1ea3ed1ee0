package dev.naur.cli.link;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Writes out the {@code equals} and {@code hashCode} that javac leaves to the JVM. */
final class RecordMethods {
  private static final Type OBJECTS = Type.getType(Objects.class);

  private RecordMethods() {}

  static boolean isComparison(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
        && (site.name.equals("equals") || site.name.equals("hashCode"));
  }

  /** The site is all that the method does. It names the class, its components and their fields. */
  static void rewrite(MethodNode method, InvokeDynamicInsnNode site, ClassNode host) {
    List<Handle> fields = Arrays.stream(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
    method.instructions.clear();

    GeneratorAdapter code = new GeneratorAdapter(method, method.access, method.name, method.desc);
    if (site.name.equals("equals")) {
      writeEquals(code, Type.getObjectType(host.name), fields);
    } else {
      writeHashCode(code, fields);
    }
  }

  private static void writeEquals(GeneratorAdapter code, Type self, List<Handle> fields) {
    Label differs = new Label();
    code.loadArg(0);
    code.instanceOf(self);
    code.ifZCmp(GeneratorAdapter.EQ, differs);
    for (Handle field : fields) {
      code.loadThis();
      readBoxed(code, field);
      code.loadArg(0);
      code.checkCast(self);
      readBoxed(code, field);
      code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
      code.ifZCmp(GeneratorAdapter.EQ, differs);
    }
    code.push(true);
    code.returnValue();
    code.mark(differs);
    code.getDelegate().visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    code.push(false);
    code.returnValue();
  }

  /** The same sum as the JDK's, so that no map changes its order. */
  private static void writeHashCode(GeneratorAdapter code, List<Handle> fields) {
    code.push(0);
    for (Handle field : fields) {
      code.push(31);
      code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      code.loadThis();
      readBoxed(code, field);
      code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
      code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
    code.returnValue();
  }

  /** A record compares and hashes a primitive as its wrapper does, NaN and -0.0 included. */
  private static void readBoxed(GeneratorAdapter code, Handle field) {
    Type type = Type.getType(field.getDesc());
    code.getField(Type.getObjectType(field.getOwner()), field.getName(), type);
    code.valueOf(type);
  }
}
