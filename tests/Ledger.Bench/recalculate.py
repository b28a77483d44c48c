"""Opens a workbook in LibreOffice, then recalculates every formula once for each line that it reads."""

import subprocess
import sys
import time
import uuid
from pathlib import Path

import uno
from com.sun.star.connection import NoConnectException

workbook = Path(sys.argv[1]).resolve()
pipe = f"pipe,name={uuid.uuid4().hex};urp"
profile = (workbook.parent / "open-profile").as_uri()
office = subprocess.Popen(
    ["soffice", f"-env:UserInstallation={profile}", "--headless", f"--accept={pipe};"], stdout=subprocess.DEVNULL
)
local = uno.getComponentContext()
resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
context = None
while context is None:
    try:
        context = resolver.resolve(f"uno:{pipe};StarOffice.ComponentContext")
    except NoConnectException:
        if office.poll() is not None:
            raise
        time.sleep(0.2)

desktop = context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
document = desktop.loadComponentFromURL(workbook.as_uri(), "_blank", 0, ())
for _ in sys.stdin:
    document.calculateAll()
    print("calculated", flush=True)

document.close(True)
desktop.terminate()
office.wait()
