import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Identity } from "./certificates.js";
import { freePorts, type Program, startProgram } from "./program.js";

const HOME = "/usr/share/tomcat10";

/** It waits for `?wait=` milliseconds, and then refuses the upload or says how long it is. */
const PAGE = `<%@ page session="false" trimDirectiveWhitespaces="true" %><%
  if (request.getParameter("wait") != null) Thread.sleep(Long.parseLong(request.getParameter("wait")));
  if (request.getParameter("refuse") != null) response.setStatus(413);
  else out.print(request.getInputStream().readAllBytes().length);
%>`;

const WEB_XML = `<web-app>
  <servlet><servlet-name>jsp</servlet-name><servlet-class>org.apache.jasper.servlet.JspServlet</servlet-class></servlet>
  <servlet-mapping><servlet-name>jsp</servlet-name><url-pattern>*.jsp</url-pattern></servlet-mapping>
</web-app>`;

/** Starts Tomcat with TLS, and HTTP/2 at its defaults. Its `url` is that of its one page. */
export async function startTomcat({
  cert,
  key,
}: Identity): Promise<Program & { readonly url: string }> {
  const { port } = await freePorts("port");
  const { stop } = await startProgram({
    command: "java",
    packages: "tomcat10-common",
    port,
    prepare(folder) {
      const files = {
        "cert.pem": cert,
        "key.pem": key,
        "conf/server.xml": serverXml(port),
        "conf/web.xml": WEB_XML,
        "webapps/ROOT/page.jsp": PAGE,
      };
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), content);
      }
      const classPath = `${HOME}/lib/*:${HOME}/bin/*`;
      const homes = [`-Dcatalina.home=${HOME}`, `-Dcatalina.base=${folder}`];
      return ["-cp", classPath, ...homes, "org.apache.catalina.startup.Bootstrap", "start"];
    },
  });
  return { url: `https://127.0.0.1:${port}/page.jsp`, stop };
}

function serverXml(port: number): string {
  return `<Server port="-1"><Service name="Catalina">
    <Connector address="127.0.0.1" port="${port}" SSLEnabled="true">
      <UpgradeProtocol className="org.apache.coyote.http2.Http2Protocol" />
      <SSLHostConfig><Certificate certificateFile="cert.pem" certificateKeyFile="key.pem" /></SSLHostConfig>
    </Connector>
    <Engine name="Catalina" defaultHost="localhost"><Host name="localhost" appBase="webapps" /></Engine>
  </Service></Server>`;
}
