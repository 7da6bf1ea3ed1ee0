package dev.naur.cli.link;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Makes each lambda an object of a {@link Dispatcher}. For {@code x -> x + n}, its class gains:
 *
 * <pre>{@code
 * private static Function make$7(int n) { return Lambdas0.of(3, new Object[] {n}); }
 * public static Object run$7(Object[] kept, Object x) { return lambda$0((int) kept[0], (String) x); }
 * }</pre>
 */
final class Lambdas {
  private static final Type OBJECT = Type.getType(Object.class);

  private final List<Dispatcher> dispatchers = new ArrayList<>();
  private final Map<List<Object>, Dispatcher> open = new HashMap<>();

  /** One that is serializable, or has several interfaces, names {@code altMetafactory}. */
  static boolean isLambda(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
        && site.bsm.getName().equals("metafactory");
  }

  /** Adds both methods to the host, and gives the call that stands for the site. */
  MethodInsnNode link(InvokeDynamicInsnNode site, ClassNode host) {
    Method declared = new Method(site.name, ((Type) site.bsmArgs[0]).getDescriptor());
    Dispatcher dispatcher = dispatcher(Type.getReturnType(site.desc), declared);
    int serial = host.methods.size();
    Method make = new Method("make$" + serial, site.desc);
    Method run = dispatcher.target("run$" + serial);
    writeRun(staticMethod(ACC_PUBLIC, run, host), site);
    writeMake(staticMethod(ACC_PRIVATE, make, host), dispatcher, dispatcher.add(call(run, host)));
    return call(make, host);
  }

  List<ClassNode> classes() {
    return dispatchers.stream().map(Dispatcher::write).toList();
  }

  private Dispatcher dispatcher(Type functional, Method declared) {
    List<Object> key = List.of(functional, declared);
    Dispatcher dispatcher = open.get(key);
    if (dispatcher == null || dispatcher.isFull()) {
      dispatcher =
          new Dispatcher("dev/naur/cli/Lambdas" + dispatchers.size(), functional, declared);
      dispatchers.add(dispatcher);
      open.put(key, dispatcher);
    }
    return dispatcher;
  }

  private static GeneratorAdapter staticMethod(int access, Method method, ClassNode host) {
    return new GeneratorAdapter(access | ACC_STATIC | ACC_SYNTHETIC, method, null, null, host);
  }

  private static MethodInsnNode call(Method method, ClassNode host) {
    boolean isInterface = (host.access & Opcodes.ACC_INTERFACE) != 0;
    return new MethodInsnNode(
        Opcodes.INVOKESTATIC, host.name, method.getName(), method.getDescriptor(), isInterface);
  }

  private static void writeMake(GeneratorAdapter code, Dispatcher dispatcher, int number) {
    Type[] kept = code.getArgumentTypes();
    code.push(number);
    code.push(kept.length);
    code.newArray(OBJECT);
    for (int i = 0; i < kept.length; i++) {
      code.dup();
      code.push(i);
      code.loadArg(i);
      code.valueOf(kept[i]);
      code.arrayStore(OBJECT);
    }
    dispatcher.callFactory(code);
    code.returnValue();
  }

  private static void writeRun(GeneratorAdapter code, InvokeDynamicInsnNode site) {
    Handle body = (Handle) site.bsmArgs[1];
    Type owner = Type.getObjectType(body.getOwner());
    Type result = Type.getReturnType(body.getDesc());
    List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
    if (body.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
      code.newInstance(owner);
      code.dup();
      result = owner;
    } else if (body.getTag() != Opcodes.H_INVOKESTATIC) {
      wanted.add(0, owner);
    }
    Type[] kept = Type.getArgumentTypes(site.desc);
    for (int i = 0; i < kept.length; i++) {
      code.loadArg(0);
      code.push(i);
      code.arrayLoad(OBJECT);
      convert(code, OBJECT, kept[i]);
      convert(code, kept[i], wanted.get(i));
    }
    Type[] erased = ((Type) site.bsmArgs[0]).getArgumentTypes();
    Type[] given = ((Type) site.bsmArgs[2]).getArgumentTypes();
    for (int i = 0; i < given.length; i++) {
      code.loadArg(1 + i);
      convert(code, erased[i], given[i]);
      convert(code, given[i], wanted.get(kept.length + i));
    }
    code.visitMethodInsn(
        opcode(body), body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
    if (code.getReturnType().getSort() != Type.VOID) {
      convert(code, result, code.getReturnType());
    }
    code.returnValue();
  }

  private static int opcode(Handle body) {
    return switch (body.getTag()) {
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
      case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
      default -> Opcodes.INVOKESPECIAL;
    };
  }

  /** Casts, boxes, unboxes or widens, as {@code LambdaMetafactory} does. */
  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (from.equals(to)) {
      return;
    }
    if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (isPrimitive(to) && from.equals(Type.getType(Character.class))) {
      code.unbox(Type.CHAR_TYPE);
      code.cast(Type.CHAR_TYPE, to);
    } else if (isPrimitive(to)) {
      code.unbox(to);
    } else {
      code.checkCast(to);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }
}
