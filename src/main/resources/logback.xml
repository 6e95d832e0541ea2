<configuration>
  <!-- Standard output is kept for results that scripts read. -->
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{ISO8601} %-5level %logger{0} %msg%n</pattern>
    </encoder>
  </appender>
  <logger name="org.kvant" level="INFO"/>
  <root level="WARN">
    <appender-ref ref="console"/>
  </root>
</configuration>
