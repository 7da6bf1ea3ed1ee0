<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.naur</groupId>
    <artifactId>naur-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>naur-runtime</artifactId>
  <name>Naur runtime</name>
  <description>The annotations that declare a grammar, and the API of its parser.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Stack traces need only lines. The names of local variables would make the jar larger. -->
          <debuglevel>source,lines</debuglevel>
          <compilerArgs combine.children="append">
            <!-- Linking an invokedynamic concatenation takes longer than a small parse. -->
            <arg>-XDstringConcat=inline</arg>
            <!-- It asks that JSpecify be transitive, which would make every user need it. -->
            <arg>-Xlint:-exports</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- They only tell the null checker about packages that no user compiles against. -->
          <excludes>
            <exclude>dev/naur/internal/**/package-info.class</exclude>
          </excludes>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>animal-sniffer-maven-plugin</artifactId>
        <!-- Later ones need Maven 3.9. -->
        <version>1.28</version>
        <configuration>
          <!-- Android's API 26, and the methods that its compiler D8 replaces by code of its own. -->
          <signature>
            <groupId>com.toasttab.android</groupId>
            <artifactId>gummy-bears-api-26</artifactId>
            <version>0.15.0</version>
          </signature>
          <ignores>
            <!-- D8 turns records into plain classes. -->
            <ignore>java.lang.Record</ignore>
            <!-- .ci/android checks the examples' generated classes here, without their grammars. -->
            <ignore>dev.naur.examples.*</ignore>
          </ignores>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>jar</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <classesDirectory>${project.build.directory}/${project.build.finalName}.jar</classesDirectory>
              <includes>
                <include>**/JarIT.java</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>lint</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>animal-sniffer-maven-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
