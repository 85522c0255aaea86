<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gaiasel</groupId>
    <artifactId>gaiasel</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>gaiasel-e2e</artifactId>
  <description>Tests of the whole product, through the launcher and with real clients.</description>

  <dependencies>
    <dependency>
      <groupId>org.gaiasel</groupId>
      <artifactId>gaiasel-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- For ArchitectureTest, which reads its classes and needs no Spark. -->
    <dependency>
      <groupId>org.gaiasel</groupId>
      <artifactId>gaiasel-spark</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.gaiasel</groupId>
      <artifactId>gaiasel-test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- These tests often wait for a server, which leaves a core free. -->
          <forkCount>4</forkCount>
          <systemPropertyVariables>
            <gaiasel.platform>${postgres.platform}</gaiasel.platform>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
