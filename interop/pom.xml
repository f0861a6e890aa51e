<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ringseq</groupId>
    <artifactId>ringseq-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>ringseq-interop</artifactId>
  <description>Adapters for Rings, JAS and Symja. Each host is an optional dependency.</description>

  <dependencies>
    <dependency>
      <groupId>org.ringseq</groupId>
      <artifactId>ringseq-recurrence</artifactId>
    </dependency>
    <dependency>
      <groupId>cc.redberry</groupId>
      <artifactId>rings</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>de.uni-mannheim.rz.krum</groupId>
      <artifactId>jas</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.matheclipse</groupId>
      <artifactId>matheclipse-core</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.ringseq</groupId>
      <artifactId>ringseq-laws</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-api</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
