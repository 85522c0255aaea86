<resource schema="%s">
  <meta name="title">Test sources</meta>
  <table id="%2$s" onDisk="True" adql="True">
    <column name="source_id" type="bigint" required="True" ucd="meta.id"/>
    <column name="ra" type="double precision" unit="deg" ucd="pos.eq.ra"/>
    <column name="dec" type="double precision" unit="deg" ucd="pos.eq.dec"/>
    <column name="phot_g_mean_mag" type="real" unit="mag" ucd="phot.mag"/>
  </table>
  <data id="import">
    <make table="%2$s"/>
  </data>
</resource>
