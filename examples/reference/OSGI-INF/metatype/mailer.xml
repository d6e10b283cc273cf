<?xml version="1.0" encoding="UTF-8"?>
<MetaData xmlns="http://www.osgi.org/xmlns/metatype/v1.2.0" localization="OSGI-INF/metatype/mailer">
  <OCD id="mailer" name="%name" description="Sends the shop's emails.">
    <AD id="port" name="Port" type="Integer" default="587" min="1" max="65535" description="%port"/>
    <AD id="security" name="Security" type="String" default="starttls" required="false">
      <Option value="starttls" label="Upgrade to TLS"/>
      <Option value="tls" label="TLS from the start"/>
    </AD>
  </OCD>
  <Designate pid="shop.mailer">
    <Object ocdref="mailer"/>
  </Designate>
</MetaData>
