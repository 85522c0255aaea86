<resource schema="gaiadr3">
  <meta name="title">Simulated sources</meta>
  <table id="gaia_source" onDisk="True" adql="True">
    <meta name="description">Simulated stars</meta>
    <column name="source_id" type="bigint" required="True" ucd="meta.id" description="The source_id"/>
    <column name="ra" type="double precision" unit="deg" ucd="pos.eq.ra" description="The ra"/>
    <column name="dec" type="double precision" unit="deg" ucd="pos.eq.dec" description="The dec"/>
    <column name="phot_g_mean_mag" type="real" unit="mag" ucd="phot.mag" description="The phot_g_mean_mag"/>
    <column name="parallax" type="double precision" unit="mas" ucd="pos.parallax" description="The parallax"/>
    <column name="transits" type="smallint" required="True" ucd="meta.number" description="The transits"/>
    <column name="kind" type="text" ucd="meta.code" description="The kind"/>
  </table>
  <table id="extra" onDisk="True" adql="True">
    <meta name="description">Simulated temperatures</meta>
    <column name="source_id" type="bigint" required="True" ucd="meta.id" description="The source_id"/>
    <column name="teff" type="real" unit="K" ucd="phys.temperature" description="The teff"/>
  </table>
  <data id="import">
    <make table="gaia_source"/>
    <make table="extra"/>
  </data>
</resource>
