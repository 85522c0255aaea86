-- The Gaia DR3 selection function, for OpenCADC's TAP server. NOT RUN against an OpenCADC installation.
--
-- 1. gaiasel install --db URL --grant ROLE, for the role that runs the queries.
-- 2. OpenCADC passes a function's name to SQL unchanged, so run this file in psql, as the owner of schema gaiasel.
-- 3. Add the schema to that role's path, after whatever else the role needs there:
--    %s

%s

/* 4. Add this class to the service.

package org.example;

import ca.nrc.cadc.tap.schema.FunctionDesc;
import ca.nrc.cadc.tap.schema.TapDataType;
import ca.nrc.cadc.tap.schema.TapSchemaDAO;
import java.util.List;

public class GaiaselTapSchemaDAO extends TapSchemaDAO {
    @Override
    protected List<FunctionDesc> getFunctionDescs() {
        List<FunctionDesc> functions = super.getFunctionDescs();
%s        return functions;
    }
}

5. Name it in PluginFactory.properties.

ca.nrc.cadc.tap.schema.TapSchemaDAO = org.example.GaiaselTapSchemaDAO

6. Add this element to <language> in capabilities.xml.

%s
*/
