<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="funkprobe" version="1"
          xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
          xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="funkprobe-course">
    <organization identifier="funkprobe-course">
      <title>Funkprobe</title>
      <item identifier="funkprobe-item" identifierref="funkprobe-site">
        <title>Funkprobe</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="funkprobe-site" type="webcontent" adlcp:scormtype="sco" href="launch.html">
      {{files}}
    </resource>
  </resources>
</manifest>
