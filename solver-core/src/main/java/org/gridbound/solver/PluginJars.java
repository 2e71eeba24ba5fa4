package org.gridbound.solver;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.gridbound.solver.plugin.Plugin;

/**
 * Finds plug-ins in a jar, which lists their classes in {@code
 * META-INF/services/org.gridbound.solver.plugin.Plugin}. Loading a jar runs its code.
 */
public final class PluginJars {
  private PluginJars() {}

  /**
   * Returns a new instance of each plug-in that the jar, or directory of classes, lists.
   *
   * @throws IOException if the file is missing, lists no plug-in, or lists one that fails to load
   */
  public static List<Plugin> load(Path jar) throws IOException {
    if (!Files.exists(jar)) {
      throw new IOException(jar + ": no such file");
    }
    // The loader stays open, since the plug-ins load further classes as they run.
    ClassLoader loader =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, Plugin.class.getClassLoader());
    List<Plugin> plugins = new ArrayList<>();
    try {
      for (Plugin plugin : ServiceLoader.load(Plugin.class, loader)) {
        plugins.add(plugin);
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new IOException(jar + ": a plug-in cannot be loaded: " + e.getMessage(), e);
    }
    if (plugins.isEmpty()) {
      throw new IOException(
          jar + ": no plug-in is listed in META-INF/services/" + Plugin.class.getName());
    }
    return plugins;
  }
}
