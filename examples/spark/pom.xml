<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>demo</groupId>
  <artifactId>logs</artifactId>
  <version>1.0</version>

  <properties>
    <naur.version>0.2.0</naur.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- What exec:exec reads: a file, a folder or a glob. -->
    <logs>../samples/access.log</logs>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.naur</groupId>
      <artifactId>naur-runtime</artifactId>
      <version>${naur.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
    <!-- The log example's package is marked with these annotations. -->
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <!-- The grammar is the log example's. In a project of your own, it is among your sources. -->
          <compileSourceRoots>
            <root>${project.build.sourceDirectory}</root>
            <root>${project.basedir}/../src/main/java/dev/naur/examples/log</root>
          </compileSourceRoots>
          <annotationProcessorPaths>
            <path>
              <groupId>dev.naur</groupId>
              <artifactId>naur-processor</artifactId>
              <version>${naur.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <!-- Does what spark-submit would, in local mode, so that Spark need not be installed. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <classpathScope>compile</classpathScope>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
            <SPARK_LOCAL_HOSTNAME>127.0.0.1</SPARK_LOCAL_HOSTNAME>
          </environmentVariables>
          <arguments>
            <argument>--add-opens=java.base/java.nio=ALL-UNNAMED</argument>
            <argument>--add-opens=java.base/java.lang.invoke=ALL-UNNAMED</argument>
            <argument>--add-opens=java.base/sun.nio.ch=ALL-UNNAMED</argument>
            <argument>--add-opens=java.base/sun.util.calendar=ALL-UNNAMED</argument>
            <argument>-Dspark.master=local[*]</argument>
            <argument>-Dspark.ui.enabled=false</argument>
            <argument>-Dlog4j2.configurationFile=log4j2.properties</argument>
            <argument>-classpath</argument>
            <classpath/>
            <argument>demo.Main</argument>
            <argument>${logs}</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
