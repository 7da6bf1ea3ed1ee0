<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.naur</groupId>
    <artifactId>naur-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>naur-runtime</artifactId>
  <name>Naur runtime</name>
  <description>The annotations that declare a grammar, and the API of its parser.</description>

  <properties>
    <shipped.jar>${project.build.directory}/${project.build.finalName}.jar</shipped.jar>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- No tables of local variables: they are a tenth of the jar. -->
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
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <configuration>
          <java>
            <includes>
              <include>src/*/java/**/*.java</include>
            </includes>
          </java>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Makes the jar small; docs/architecture.md says what it then lacks. -Dwhole leaves it out. -->
    <profile>
      <id>shrink</id>
      <activation>
        <property>
          <name>!whole</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.1.0</version>
            <dependencies>
              <dependency>
                <groupId>org.ow2.asm</groupId>
                <artifactId>asm-tree</artifactId>
                <version>9.9.1</version>
              </dependency>
            </dependencies>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <java sourcefile="${project.basedir}/src/build/java/Shrink.java" fork="true"
                          classpathref="maven.plugin.classpath" failonerror="true">
                      <jvmarg value="-XX:TieredStopAtLevel=1"/>
                      <arg file="${shipped.jar}"/>
                    </java>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <!-- The tests of the API once more, on what ships. -->
              <execution>
                <id>jar</id>
                <phase>integration-test</phase>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <classesDirectory>${shipped.jar}</classesDirectory>
                  <includes>
                    <include>%regex[dev/naur/\w+(Test|IT)\.class]</include>
                  </includes>
                  <reportNameSuffix>jar</reportNameSuffix>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
