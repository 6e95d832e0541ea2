<configuration>
  <!-- Standard output is kept for results that scripts read. -->
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <!-- No text can forge an entry: a message stays on one line, and each line of a stack trace is indented. -->
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX, UTC} %-5level [%X{request:--}] %logger{0} %replace(%msg){'[\p{Cc}\p{Zl}\p{Zp}]', ' '}%n%replace(%replace(%ex){'[\p{Cc}\p{Zl}\p{Zp}&amp;&amp;[^\n\t]]', ' '}){'(?m)^(?=.)', '    '}%nopex</pattern>
    </encoder>
  </appender>
  <logger name="org.kvant" level="${KVANT_LOG_LEVEL:-INFO}"/>
  <root level="WARN">
    <appender-ref ref="console"/>
  </root>
</configuration>
