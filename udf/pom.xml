<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gaiasel</groupId>
    <artifactId>gaiasel</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>gaiasel-udf</artifactId>
  <description>The selection function in process: the model, HEALPix and an in-memory map.</description>

  <properties>
    <javadoc.skip>false</javadoc.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <configuration>
          <parameter>
            <!-- No release offers these. On JDK 25, japicmp takes a new List among them for a break. -->
            <excludes>
              <exclude>org.gaiasel.udf.internal</exclude>
            </excludes>
          </parameter>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
