package dev.naur.cli.link;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * One class for many lambdas of one interface, since each class takes time to load. Its objects
 * hold the number of a lambda and what that has captured, and its method switches on the number.
 */
final class Dispatcher {
  /** HotSpot does not compile a method of more than 8,000 bytes. */
  private static final int MAX_LAMBDAS = 128;

  private static final Type KEPT = Type.getType(Object[].class);
  private static final Method CONSTRUCTOR = Method.getMethod("void <init>(int, Object[])");

  private final Type self;
  private final Type functional;
  private final Method declared;
  private final Method factory;
  private final List<MethodInsnNode> targets = new ArrayList<>();

  Dispatcher(String name, Type functional, Method declared) {
    this.self = Type.getObjectType(name);
    this.functional = functional;
    this.declared = declared;
    this.factory = new Method("of", functional, CONSTRUCTOR.getArgumentTypes());
  }

  boolean isFull() {
    return targets.size() == MAX_LAMBDAS;
  }

  /** What a case calls: it takes what was captured, and then the arguments of the interface. */
  Method target(String name) {
    return new Method(name, "(" + KEPT.getDescriptor() + declared.getDescriptor().substring(1));
  }

  /** Adds a case, and gives its number. */
  int add(MethodInsnNode target) {
    targets.add(target);
    return targets.size() - 1;
  }

  /** Makes an object from a number and an array. With {@code new}, verifiers would load this. */
  void callFactory(GeneratorAdapter code) {
    code.invokeStatic(self, factory);
  }

  ClassNode write() {
    ClassNode type = new ClassNode();
    type.visit(
        Opcodes.V17,
        ACC_PUBLIC | ACC_FINAL | ACC_SYNTHETIC,
        self.getInternalName(),
        null,
        "java/lang/Object",
        new String[] {functional.getInternalName()});
    type.visitField(ACC_PRIVATE | ACC_FINAL, "number", "I", null, null);
    type.visitField(ACC_PRIVATE | ACC_FINAL, "kept", KEPT.getDescriptor(), null, null);
    writeConstructor(new GeneratorAdapter(ACC_PRIVATE, CONSTRUCTOR, null, null, type));
    writeFactory(new GeneratorAdapter(ACC_PUBLIC | ACC_STATIC, factory, null, null, type));
    writeSwitch(new GeneratorAdapter(ACC_PUBLIC, declared, null, null, type));
    return type;
  }

  private void writeConstructor(GeneratorAdapter code) {
    code.loadThis();
    code.invokeConstructor(Type.getType(Object.class), Method.getMethod("void <init>()"));
    code.loadThis();
    code.loadArg(0);
    code.putField(self, "number", Type.INT_TYPE);
    code.loadThis();
    code.loadArg(1);
    code.putField(self, "kept", KEPT);
    code.returnValue();
  }

  private void writeFactory(GeneratorAdapter code) {
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, CONSTRUCTOR);
    code.returnValue();
  }

  private void writeSwitch(GeneratorAdapter code) {
    Label[] cases = targets.stream().map(unused -> new Label()).toArray(Label[]::new);
    code.loadThis();
    code.getField(self, "number", Type.INT_TYPE);
    code.visitTableSwitchInsn(0, cases.length - 1, cases[0], cases);
    for (int i = 0; i < cases.length; i++) {
      code.mark(cases[i]);
      code.getDelegate().visitFrame(Opcodes.F_SAME, 0, null, 0, null);
      code.loadThis();
      code.getField(self, "kept", KEPT);
      code.loadArgs();
      targets.get(i).accept(code);
      code.returnValue();
    }
  }
}
