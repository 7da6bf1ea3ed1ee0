package dev.naur.cli;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * What {@code java -jar} starts. It runs {@link Main} with classes that it reads straight from the
 * jar. For each class the JDK's loader asks two parents, makes a URL and looks for seals and
 * signers, which is a tenth of a small parse.
 */
public final class JarLoader extends ClassLoader {
  private final ZipFile jar;

  private JarLoader(ZipFile jar) {
    super(JarLoader.class.getClassLoader());
    this.jar = jar;
    Package own = JarLoader.class.getPackage();
    definePackage(
        own.getName(), null, null, null, null, own.getImplementationVersion(), null, null);
  }

  /** Runs the command. The class path must be the jar alone. */
  public static void main(String[] args) throws Throwable {
    try (ZipFile jar = new ZipFile(System.getProperty("java.class.path"))) {
      Class<?> main = new JarLoader(jar).loadClass("dev.naur.cli.Main");
      main.getMethod("main", String[].class).invoke(null, (Object) args);
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (!name.startsWith("dev.naur.")) {
      return Class.forName(name, false, getParent());
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : findClass(name);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    ZipEntry entry = jar.getEntry(name.replace('.', '/') + ".class");
    if (entry == null) {
      throw new ClassNotFoundException(name);
    }
    try (InputStream in = jar.getInputStream(entry)) {
      byte[] bytes = new byte[(int) entry.getSize()];
      return defineClass(name, bytes, 0, in.readNBytes(bytes, 0, bytes.length));
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
